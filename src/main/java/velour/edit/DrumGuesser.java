package velour.edit;

import java.util.List;
import java.util.stream.IntStream;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Patch;
import velour.song.Song;
import velour.song.VoiceParameters;

/** Guesses which instruments are drums, since a song does not say. The user sees the guess and can correct it. */
public final class DrumGuesser {
    private static final String DRUM_WORD =
            "(?is).*\\b(kick|snare|(hi-?)?hat|tom|clap|cymbal|crash|ride|shaker|rim|cowbell|drum|perc(ussion)?)s?\\b.*";
    /** A drum made of a tone drops by at least this many semitones as it dies away. */
    private static final int DROP = 7;

    private DrumGuesser() {}

    /** Returns the numbers of a song's drums. */
    public static List<Integer> of(Song song) {
        return IntStream.range(0, song.instruments().size())
                .filter(number -> isDrum(song.instruments().get(number)))
                .boxed()
                .toList();
    }

    private static boolean isDrum(Instrument instrument) {
        Patch voice = instrument.voice();
        return instrument.name().matches(DRUM_WORD)
                || switch (voice.type()) {
                    case COVN, CARN, CTRN, GRAINY, NOISE ->
                        instrument.macro(MacroType.VOLUME).release() == Macro.NO_MARK;
                    case SAMPLE -> !voice.get(VoiceParameters.LOOP);
                    case LFSR -> diesAway(instrument);
                    case PULSE, RING, PERLIN -> diesAway(instrument) && drops(instrument.macro(MacroType.ARPEGGIO));
                };
    }

    private static boolean diesAway(Instrument instrument) {
        Macro volume = instrument.macro(MacroType.VOLUME);
        return !volume.isEmpty()
                && volume.release() == Macro.NO_MARK
                && volume.loop() == Macro.NO_MARK
                && last(volume) == 0;
    }

    /** A drop that ends on the note itself is only the attack of a tuned sound. */
    private static boolean drops(Macro arpeggio) {
        return !arpeggio.isEmpty() && last(arpeggio) < 0 && arpeggio.values().get(0) - last(arpeggio) >= DROP;
    }

    private static int last(Macro macro) {
        return macro.values().get(macro.values().size() - 1);
    }
}
