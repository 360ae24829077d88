package velour.bench;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Notes;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

/** Four pulse channels and two of noise, none of them ever silent, with a new note on every row or every other. */
public final class BusySong {
    private static final int PATTERN_SECONDS = 6;
    private static final int ROWS = 50;
    private static final int[] SCALE = {0, 3, 5, 7, 10, 12, 15};

    private BusySong() {}

    /** Returns the song with a length that is a multiple of six seconds, up to 1,536. */
    public static Song lasting(int seconds) {
        Patch pulse = Patch.of(VoiceType.PULSE);
        List<Instrument> instruments = List.of(
                instrument(pulse.with(VoiceParameters.DUTY, 0.25), "15 14 13 12 | 11 10"),
                instrument(pulse.with(VoiceParameters.DUTY, 0.125), "15 12 10 8 6"),
                instrument(pulse.with(VoiceParameters.PIN_WIDTH, 120.0), "15 13 11 9"),
                instrument(pulse, "15").withMacro(MacroType.TIMBRE, Macro.parse("| 20 30 40 50 40 30")),
                instrument(Patch.of(VoiceType.COVN), "15 12 9 6 4 2"),
                instrument(Patch.of(VoiceType.LFSR), "15 13 10 8 6 4 3 2"));
        Random random = new Random(1);
        List<Pattern> patterns = Stream.generate(() -> pattern(random)).limit(4).toList();
        List<Integer> order = IntStream.range(0, seconds / PATTERN_SECONDS)
                .mapToObj(position -> position % patterns.size())
                .toList();
        return Song.of(instruments, patterns).withOrder(new Order(order, 0));
    }

    private static Instrument instrument(Patch voice, String volume) {
        return Instrument.of("", voice).withMacro(MacroType.VOLUME, Macro.parse(volume));
    }

    private static Pattern pattern(Random random) {
        String[] rows = new String[ROWS];
        for (int row = 0; row < ROWS; row++) {
            rows[row] = String.join(
                    "|",
                    note(random, 57) + " 00 F 0463",
                    note(random, 45) + " 01 C 0037",
                    note(random, 60) + " 02 A 0742",
                    row % 2 == 0 ? note(random, 21) + " 03 F" : "",
                    "B-7 04 F",
                    row % 2 == 0 ? note(random, 57) + " 05 F 0220" : "");
        }
        return Pattern.of(rows);
    }

    private static String note(Random random, int root) {
        return Notes.name(root + SCALE[random.nextInt(SCALE.length)]);
    }
}
