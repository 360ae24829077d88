package velour.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import velour.edit.ChannelEdits;
import velour.edit.Editor;
import velour.song.Channel;
import velour.song.Song;
import velour.testing.Songs;

class MutesTest {
    private final Song song = Songs.of(Songs.SQUARE, "A-4 00")
            .withChannels(Stream.of("A", "B", "C").map(Channel::named).toList());
    private final Editor editor = new Editor(song);
    /** The channels that the player was told to play, at each change. */
    private final List<Integer> heard = new ArrayList<>();

    private final Mutes mutes = new Mutes(editor.channels(), this::tellPlayer);

    private void tellPlayer() {
        heard.add(mutes.heardMask());
    }

    private IntStream soloChannels() {
        return IntStream.range(0, 3).filter(mutes::isSolo);
    }

    @Test
    void soloLeavesOneChannelAndASecondSoloBringsAllBack() {
        mutes.toggleSolo(1);
        assertThat(soloChannels()).containsExactly(1);
        mutes.toggleSolo(1);
        assertThat(soloChannels()).isEmpty();
        assertThat(heard).containsExactly(0b010, 0b111);
    }

    @Test
    void soloOfAMutedChannelTakesOverFromTheLast() {
        mutes.toggleSolo(0);
        mutes.toggleSolo(2);
        assertThat(soloChannels()).containsExactly(2);
        assertThat(heard).containsExactly(0b001, 0b100);
    }

    @Test
    void unmutingAnotherChannelEndsTheSolo() {
        mutes.toggleSolo(0);
        mutes.toggleMute(2);
        assertThat(soloChannels()).isEmpty();
        assertThat(heard).containsExactly(0b001, 0b101);
    }

    @Test
    void soloMovesWithItsChannel() {
        mutes.toggleSolo(0);
        editor.editChannels("", ChannelEdits.move(song, 0, 2).song(), 0, 2);
        assertThat(soloChannels()).containsExactly(2);
    }
}
