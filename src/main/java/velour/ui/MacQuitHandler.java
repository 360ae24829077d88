package velour.ui;

import java.awt.desktop.QuitEvent;
import java.awt.desktop.QuitHandler;
import java.awt.desktop.QuitResponse;
import java.util.function.BooleanSupplier;

/**
 * Answers macOS when it asks the editor to quit. Cancelling also stops a logout or a shutdown, so the user is asked
 * first.
 *
 * @param mayClose offers to save the song, and tells whether the user lets it go
 * @param close saves the settings and closes the window
 */
record MacQuitHandler(BooleanSupplier mayClose, Runnable close) implements QuitHandler {
    @Override
    public void handleQuitRequestWith(QuitEvent event, QuitResponse response) {
        boolean closed = false;
        try {
            if (mayClose.getAsBoolean()) {
                close.run();
                closed = true;
            }
        } finally {
            // Even after a failure, since the system waits for an answer.
            if (closed) {
                response.performQuit();
            } else {
                response.cancelQuit();
            }
        }
    }
}
