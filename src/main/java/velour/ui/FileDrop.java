package velour.ui;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;

/** Lets files be dropped on a window. */
final class FileDrop extends TransferHandler {
    private final Consumer<Path> open;

    FileDrop(Consumer<Path> open) {
        this.open = open;
    }

    @Override
    public boolean canImport(TransferSupport support) {
        boolean files = support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
        if (files && support.isDrop() && (support.getSourceDropActions() & COPY) != 0) {
            support.setDropAction(COPY); // a move would have the file manager delete the file
        }
        return files;
    }

    @Override
    public boolean importData(TransferSupport support) {
        try {
            if (canImport(support)
                    && support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor) instanceof List<?> files
                    && !files.isEmpty()
                    && files.get(0) instanceof File file) {
                // Later, so that the file manager is not kept waiting by a question.
                SwingUtilities.invokeLater(() -> open.accept(file.toPath()));
                return true;
            }
            return false;
        } catch (UnsupportedFlavorException | IOException e) {
            return false;
        }
    }
}
