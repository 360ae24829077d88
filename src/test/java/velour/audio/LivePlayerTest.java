package velour.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.engine.Place;
import velour.song.Patch;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceType;
import velour.testing.Await;
import velour.testing.Songs;

class LivePlayerTest {
    private final Song song = Songs.held(Patch.of(VoiceType.PULSE), "A-4 00", 200);
    private final FakeLine line = new FakeLine();

    @Test
    void withNoDeviceItSaysWhyAndTheSongStillMoves() {
        Song brief = Songs.of(Songs.SQUARE, "C-4", "");
        try (LivePlayer player = new LivePlayer(brief, () -> SoundCard.open("No such card", 30))) {
            Await.until("it gives up", () -> !player.checkDevice().works());
            assertThat(player.checkDevice().text()).isEqualTo("the sound device \"No such card\" is not connected");
            player.play(Place.START, LivePlayer.PlayRange.SONG);
            assertThat(player.playPosition()).isPresent();
            Await.until("the song ends", () -> player.playPosition().isEmpty());
        }
    }

    @ParameterizedTest
    @CsvSource({"FAILING, stopped taking sound", "JAMMED, stopped responding"})
    void aDeviceThatGoesWrongIsLeftAndAnotherPlaysOn(FakeLine.State fault, String message) {
        try (LivePlayer player = new LivePlayer(song, () -> line)) {
            player.play(Place.START, LivePlayer.PlayRange.SONG);
            Await.until("it sounds", line::isSounding);
            line.state = fault;
            Await.until("the fault is seen", () -> !player.checkDevice().works());
            assertThat(player.checkDevice().text()).contains(message);

            FakeLine second = new FakeLine();
            player.reopen(() -> second);
            Await.until("the same run sounds again", second::isSounding);
            assertThat(player.checkDevice()).isEqualTo(new DeviceStatus(true, "Test device"));
            player.stop();
            Await.until("it is silent", () -> !second.isSounding());
        } finally {
            line.state = FakeLine.State.WORKING;
        }
    }

    @Test
    void thePlaceIsTheOneBeingHeardAndNotTheOneBeingQueued() {
        line.queued = 48_000;
        Song fast = song.withTiming(Timing.DEFAULT.withSpeed(List.of(5)));
        try (LivePlayer player = new LivePlayer(fast, () -> line)) {
            player.play(Place.START, LivePlayer.PlayRange.SONG);
            Await.until("two seconds are written", () -> line.written() > 96_000);
            line.state = FakeLine.State.JAMMED;
            // Ten rows a second, less the second that waits in the queue.
            assertThat(player.playPosition().orElseThrow().place().row())
                    .isCloseTo((int) (line.written() / 4800) - 10, within(2));
        } finally {
            line.state = FakeLine.State.WORKING;
        }
    }

    @Test
    void theThreadOutlivesFailuresInItsFallbackToo() {
        AtomicInteger blocks = new AtomicInteger();
        AudioThread thread = new AudioThread(() -> line, (samples, rate) -> {
            if (blocks.incrementAndGet() <= 3) {
                throw new IllegalStateException("fault " + blocks);
            }
            return 7;
        });
        thread.start();
        Await.until("it keeps time again", () -> thread.heard() == 7 || !thread.isAlive());
        assertThat(thread.isAlive()).isTrue();
        assertThat(thread.status().text()).endsWith("fault 1");
        thread.retire();
    }
}
