package velour.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import velour.io.importer.allocation.DrumDetector;
import velour.io.importer.common.ImportLosses;
import velour.io.importer.common.TimedMacros;
import velour.song.Cell;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Patch;
import velour.song.Song;
import velour.song.TextFormat;
import velour.song.VoiceParameters;
import velour.song.VoiceType;

/** How far a song's voices are made simpler. Each step includes those before it. */
enum VoiceSwap {
    /** Replaces the voices that the Spectrum can only imitate. */
    UNPLAYABLE,
    /** Gives every noise one voice, so that a channel of drums needs code for just that. */
    ONE_NOISE,
    /** Plays every tone as a pulse, and every noise as the cheapest velvet noise. */
    PLAINEST,
    /** Also replaces recordings, which take the most memory. */
    NO_SAMPLES;

    /** The width of a velvet pulse that stands for another noise. */
    private static final double NOISE_MICROS = 70;

    /** Returns the song with its voices swapped, and counts the swaps. */
    Song apply(Song song, ImportLosses losses) {
        VoiceType noise = compareTo(PLAINEST) >= 0 ? VoiceType.CTRN : usualNoise(song);
        List<Instrument> swapped = new ArrayList<>();
        for (Instrument instrument : song.instruments()) {
            VoiceType from = instrument.voice().type();
            VoiceType to = !swaps(instrument.voice())
                    ? from
                    : DrumDetector.isNoise(instrument.voice()) ? noise : VoiceType.PULSE;
            swapped.add(
                    to == from ? instrument : swap(instrument, to, song.timing().tickRate()));
            losses.add(
                    "Changed %s from the " + TextFormat.of(from) + " voice to " + TextFormat.of(to) + ".",
                    "instrument",
                    to == from ? 0 : 1);
        }
        return song.withInstruments(swapped);
    }

    private boolean swaps(Patch voice) {
        return switch (voice.type()) {
            case NOISE, PERLIN -> true;
            case SAMPLE -> this == NO_SAMPLES;
            default -> compareTo(DrumDetector.isNoise(voice) ? ONE_NOISE : PLAINEST) >= 0;
        };
    }

    /** Returns the velvet voice that most of the song's instruments have. */
    private static VoiceType usualNoise(Song song) {
        return Stream.of(VoiceType.CTRN, VoiceType.COVN, VoiceType.CARN)
                .max(Comparator.comparingLong(type -> song.instruments().stream()
                        .filter(instrument -> instrument.voice().type() == type)
                        .count()))
                .orElseThrow();
    }

    /** The timbre macro goes, since it swept a parameter of the old voice. */
    private static Instrument swap(Instrument instrument, VoiceType to, double tickRate) {
        Patch old = instrument.voice();
        Patch voice = Patch.of(to);
        if (to == VoiceType.PULSE) {
            double duty = old.type() == VoiceType.RING
                    ? old.get(VoiceParameters.OSCILLATORS).list().get(0).duty()
                    : 0.25;
            voice = voice.with(VoiceParameters.DUTY, duty);
        } else {
            voice = voice.with(
                    VoiceParameters.PULSE_WIDTH,
                    old.type().isVelvet() ? old.get(VoiceParameters.PULSE_WIDTH) : NOISE_MICROS);
        }
        Instrument swapped = instrument.withVoice(voice).withMacro(MacroType.TIMBRE, Macro.NONE);
        if (old.type() == VoiceType.SAMPLE
                && !old.get(VoiceParameters.LOOP)) { // it ended by itself, so the noise must too
            double seconds = (double) old.get(VoiceParameters.BITS).length() / old.get(VoiceParameters.RATE);
            return swapped.withMacro(MacroType.VOLUME, TimedMacros.ramp(Cell.MAX_VOLUME, 0, seconds, tickRate));
        }
        return swapped;
    }
}
