package velour.io.importer.allocation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Mix;
import velour.song.Patch;
import velour.song.Song;
import velour.song.VoiceParameters;

/**
 * Tells a song's drums from its tones, by their instruments.
 *
 * @hidden
 */
public final class DrumDetector {
    /** The seconds within which a pitched drum is silent, and any drum. */
    private static final double LONGEST_THUMP = 0.5;

    private static final double LONGEST_CYMBAL = 1;
    /** Noise under this note is a snare, and over it a cymbal. */
    private static final int BRIGHT = 84;
    /** On a channel where this share of the notes are drums, every brief note is one. */
    private static final double DRUM_CHANNEL = 0.3;

    private final Song song;
    private final Set<SourceChannel> drumChannels = new HashSet<>();

    DrumDetector(Song song, List<SongNote> notes) {
        this.song = song;
        notes.stream()
                .collect(Collectors.groupingBy(
                        note -> note.source,
                        Collectors.averagingInt(
                                note -> isNoise(instrument(note).voice()) || isThump(instrument(note)) ? 1 : 0)))
                .forEach((channel, share) -> {
                    if (share >= DRUM_CHANNEL) {
                        drumChannels.add(channel);
                    }
                });
    }

    /** Tells whether a voice has no pitch of its own. A recording counts as noise unless it loops. */
    public static boolean isNoise(Patch voice) {
        return switch (voice.type()) {
            case PULSE, RING, PERLIN -> false;
            case LFSR -> !voice.get(VoiceParameters.TAPS).isTonal();
            case SAMPLE -> !voice.get(VoiceParameters.LOOP);
            case COVN, CARN, CTRN, GRAINY, NOISE -> true;
        };
    }

    boolean isDrum(SongNote note) {
        Instrument instrument = instrument(note);
        return isNoise(instrument.voice())
                || isThump(instrument)
                || note.source.channel.mix() == Mix.REPLACE
                || (isBrief(instrument) && drumChannels.contains(note.source));
    }

    /** Returns a number that is higher for a drum that the beat can less do without: snare, kick, then the longest. */
    int importance(SongNote note) {
        Instrument instrument = instrument(note);
        if (isThump(instrument)) {
            return Macro.MAX_LENGTH + 1;
        }
        return isNoise(instrument.voice()) && note.key() < BRIGHT
                ? Macro.MAX_LENGTH + 2
                : instrument.macro(MacroType.VOLUME).values().size();
    }

    /** Tells whether a drum is over within the time of a cymbal. */
    boolean dies(SongNote note) {
        return note.end - note.start <= LONGEST_CYMBAL * song.timing().tickRate();
    }

    /** A kick or a tom: brief, and falling. */
    private boolean isThump(Instrument instrument) {
        return isBrief(instrument)
                && (falls(instrument.macro(MacroType.ARPEGGIO), 3) || falls(instrument.macro(MacroType.PITCH), 300));
    }

    private boolean isBrief(Instrument instrument) {
        Macro volume = instrument.macro(MacroType.VOLUME);
        int ticks = volume.values().size();
        return ticks > 0
                && volume.values().get(ticks - 1) == 0
                && volume.loop() == Macro.NO_MARK
                && volume.release() == Macro.NO_MARK
                && ticks <= LONGEST_THUMP * song.timing().tickRate();
    }

    private static boolean falls(Macro macro, int least) {
        List<Integer> values = macro.values();
        return !values.isEmpty()
                && macro.loop() == Macro.NO_MARK
                && values.get(0) - values.get(values.size() - 1) >= least;
    }

    private Instrument instrument(SongNote note) {
        return song.instruments().get(note.instrument);
    }
}
