package velour.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.awt.desktop.QuitResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

class MacQuitHandlerTest {
    private final List<String> steps = new ArrayList<>();

    @Test
    void aLogoutGoesOnOnceTheWindowIsClosed() {
        askToQuit(() -> true);
        assertThat(steps).containsExactly("close", "quit");
    }

    @Test
    void keepingTheSongOpenStopsTheLogout() {
        askToQuit(() -> false);
        assertThat(steps).containsExactly("cancel");
    }

    @Test
    void aFailureKeepsTheSongAndStillAnswers() {
        assertThatIllegalStateException()
                .isThrownBy(() -> askToQuit(() -> {
                    throw new IllegalStateException();
                }));
        assertThat(steps).containsExactly("cancel");
    }

    private void askToQuit(BooleanSupplier mayClose) {
        // A QuitEvent cannot be made without a desktop, and holds nothing.
        new MacQuitHandler(mayClose, () -> steps.add("close")).handleQuitRequestWith(null, new QuitResponse() {
            @Override
            public void performQuit() {
                steps.add("quit");
            }

            @Override
            public void cancelQuit() {
                steps.add("cancel");
            }
        });
    }
}
