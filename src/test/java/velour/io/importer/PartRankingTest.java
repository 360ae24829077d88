package velour.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static velour.io.importer.Smf.BEAT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import velour.io.importer.common.ImportSettings;
import velour.song.Channel;

/** Which parts get a channel. A part is its key, its number of notes and its velocity; the parts are named A, B, C and D. */
class PartRankingTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            the melody is high,             B,     60 8 99; 72 8 99
            and busy,                       B,     64 4 99; 60 8 99
            but height counts for more,     B,     60 8 99; 69 4 99
            and loud,                       B,     64 8 50; 60 8 127
            though not loud alone,          B,     60 8 127; 70 8 50
            one high note is no melody,     B,     100 1 99; 60 32 99
            the bass is low,                A C,   84 8 99; 48 8 99; 36 8 99
            and steady,                     A C,   84 8 99; 36 2 99; 39 8 99
            then comes the louder part,     A B D, 84 8 99; 36 8 99; 60 8 50; 62 8 99
            or the one that doubles none,   A B D, 84 8 99; 36 8 99; 84 8 80; 62 8 60
            """)
    void theChannelsGoToThePartsThatMatterMost(String rule, String kept, String parts) {
        List<Smf> tracks = new ArrayList<>();
        for (String part : parts.split("; ", -1)) {
            int[] values =
                    Stream.of(part.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
            Smf track = new Smf().text(3, Character.toString('A' + tracks.size()));
            int length = 8 * BEAT / values[1];
            for (int tick = 0; tick < 8 * BEAT; tick += length) {
                track.note(tracks.size(), values[0], tick, length, values[2]);
            }
            tracks.add(track);
        }
        String[] names = kept.split(" ", -1);
        byte[] file = Smf.file(1, BEAT, tracks.toArray(Smf[]::new));
        assertThat(Imports.read(file, ImportSettings.DEFAULT.withChannels(names.length))
                        .song()
                        .channels())
                .extracting(Channel::name)
                .containsExactly(names);
    }
}
