package velour.ui.export;

import com.formdev.flatlaf.util.UIScale;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JButton;
import org.jspecify.annotations.Nullable;
import velour.ui.kit.TextTable;
import velour.ui.kit.UiText;
import velour.ui.kit.Widgets;
import velour.zx.ZxBank;

/** The pieces of a sound bank in their order, as a table, with the buttons that remove and move them. */
final class BankPieces {
    private static final int NUMBER = 0;
    private static final int CONSTANT = 2;
    private static final int BYTES = 3;
    private static final int CONSTANT_WIDTH = 170;

    final TextTable table = new TextTable(
                    "Pieces", "A game calls a piece by its number", "Number", "Name", "Constant", "Bytes")
            .withNumbersIn(NUMBER, BYTES);
    final JButton remove = Widgets.button("Remove", "Remove the selected piece (Delete)", this::remove);
    final JButton up = Widgets.button("Up", "Give the piece a lower number (Alt+Up)", () -> move(-1));
    final JButton down = Widgets.button("Down", "Give the piece a higher number (Alt+Down)", () -> move(1));

    private final List<ZxBank.Piece> pieces = new ArrayList<>();
    private final Runnable changed;

    BankPieces(Runnable changed) {
        this.changed = changed;
        table.getColumnModel().getColumn(CONSTANT).setPreferredWidth(UIScale.scale(CONSTANT_WIDTH));
        Widgets.onKey(table, "DELETE", this::remove);
        Widgets.onKey(table, "alt UP", () -> move(-1));
        Widgets.onKey(table, "alt DOWN", () -> move(1));
        table.getSelectionModel().addListSelectionListener(event -> enableButtons());
        enableButtons();
    }

    List<ZxBank.Piece> list() {
        return List.copyOf(pieces);
    }

    /** Returns the selected piece's number, or 0 if none is. */
    int selected() {
        return Math.max(0, table.getSelectedRow());
    }

    /** Adds pieces at the end, and selects the last. */
    void add(List<ZxBank.Piece> more) {
        pieces.addAll(more);
        edited(pieces.size() - 1);
    }

    /** Shows each piece's constant and size in a bank of these pieces, or blanks if there is no such bank. */
    void showSizes(@Nullable ZxBank bank) {
        for (int i = 0; i < pieces.size(); i++) {
            table.setValueAt(bank == null ? "" : bank.constant(i), i, CONSTANT);
            table.setValueAt(bank == null ? "" : UiText.grouped(bank.pieceBytes(i)), i, BYTES);
        }
    }

    private void remove() {
        int at = table.getSelectedRow();
        if (at >= 0) {
            pieces.remove(at);
            edited(Math.min(at, pieces.size() - 1));
        }
    }

    private void move(int step) {
        if (canMove(step)) {
            Collections.swap(pieces, selected(), selected() + step);
            edited(selected() + step);
        }
    }

    private boolean canMove(int step) {
        int at = table.getSelectedRow();
        return at >= 0 && at + step >= 0 && at + step < pieces.size();
    }

    private void enableButtons() {
        remove.setEnabled(table.getSelectedRow() >= 0);
        up.setEnabled(canMove(-1));
        down.setEnabled(canMove(1));
    }

    private void edited(int select) {
        // Before the buttons are disabled for a moment, which would send the focus elsewhere.
        table.requestFocusInWindow();
        table.setRows(IntStream.range(0, pieces.size())
                .mapToObj(i -> List.of(String.valueOf(i), pieces.get(i).name(), "", ""))
                .toList());
        if (select >= 0) {
            table.changeSelection(select, NUMBER, false, false);
        }
        changed.run();
    }
}
