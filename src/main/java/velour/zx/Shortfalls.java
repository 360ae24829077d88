package velour.zx;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import velour.engine.Sequencer;
import velour.engine.Tone;
import velour.noise.LfsrTaps;
import velour.noise.NoiseColor;
import velour.song.Oscillator;
import velour.song.Patch;
import velour.song.Song;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.song.Words;

/** Watches the tones for what the engine cannot play as written, and words a warning for each instrument. */
final class Shortfalls {
    private enum Kind {
        HIGH,
        DENSE,
        NARROW,
        WIDE,
        COLOR,
        TAPS,
        GENERATOR,
        BENT_SAMPLE
    }

    /** The note that a channel is playing. */
    private static final class Note {
        int instrument = -1;
        int position;
        int row;
        double pitch;
        double level;

        /** Its widest pulse so far, in samples. A note that fades through narrow pulses is no fault. */
        double widest;
    }

    private final Song song;
    private final int rate;
    private final List<Note> notes =
            Stream.generate(Note::new).limit(Song.MAX_CHANNELS).toList();
    private final Map<Kind, BitSet> warned = new EnumMap<>(Kind.class);
    private final List<String> warnings = new ArrayList<>();

    Shortfalls(Song song, int rate) {
        this.song = song;
        this.rate = rate;
    }

    /** Names an instrument in a message. */
    static String name(Song song, int instrument) {
        String name = song.instruments().get(instrument).name();
        return "instrument " + Words.hex(instrument) + (name.isBlank() ? "" : " " + Words.quote(name));
    }

    void see(Sequencer ticks, int channel) {
        Tone tone = ticks.tone(channel);
        Note note = notes.get(channel);
        if (tone.triggered()) {
            endNote(channel);
        }
        if (!tone.sounds()) {
            return;
        }
        if (note.instrument < 0) {
            note.instrument = tone.instrument();
            note.position = ticks.position();
            note.row = ticks.row();
            note.pitch = tone.pitch();
            note.level = tone.level();
            note.widest = 0;
            checkPatch(channel, tone.patch());
        }
        note.widest = Math.max(note.widest, width(tone) * rate / tone.frequency());
        VoiceType type = tone.patch().type();
        if (type.isVelvet()) {
            warnIf(4 * tone.frequency() * tone.level() * tone.level() > rate, Kind.DENSE, channel);
        } else if (type == VoiceType.SAMPLE) {
            warnIf(tone.pitch() != note.pitch || tone.level() != note.level, Kind.BENT_SAMPLE, channel);
        } else {
            warnIf(2 * tone.frequency() * highestRatio(tone) > rate, Kind.HIGH, channel);
        }
    }

    /** Ends the song, and returns the warnings. */
    List<String> finish() {
        for (int channel = 0; channel < notes.size(); channel++) {
            endNote(channel);
        }
        return warnings;
    }

    private void endNote(int channel) {
        Note note = notes.get(channel);
        warnIf(note.instrument >= 0 && note.widest < 1, Kind.NARROW, channel);
        note.instrument = -1;
    }

    /** Returns the share of a period that the narrowest pulse fills, or infinity for a voice with no pulse width. */
    private static double width(Tone tone) {
        if (tone.patch().type() == VoiceType.RING) {
            List<Oscillator> two = tone.patch().get(VoiceParameters.OSCILLATORS).list();
            return tone.level()
                    * Math.min(
                            two.get(0).duty() / two.get(0).ratio(),
                            two.get(1).duty() / two.get(1).ratio());
        }
        return tone.patch().type() == VoiceType.PULSE ? Tuning.duty(tone) : Double.POSITIVE_INFINITY;
    }

    /** Returns the highest frequency that must be in tune over the note's: 0 for noise. */
    private static double highestRatio(Tone tone) {
        return switch (tone.patch().type()) {
            case PULSE -> 1;
            case RING -> Math.max(Tuning.ratio(tone, 0), Tuning.ratio(tone, 1));
            case LFSR -> tone.patch().get(VoiceParameters.TAPS).isTonal() ? 1 : 0;
            default -> 0;
        };
    }

    private void checkPatch(int channel, Patch patch) {
        VoiceType type = patch.type();
        warnIf(type.isVelvet() && patch.get(VoiceParameters.PULSE_WIDTH) * rate > 1.5e6, Kind.WIDE, channel);
        warnIf(type == VoiceType.GRAINY && patch.get(VoiceParameters.COLOR) != NoiseColor.WHITE, Kind.COLOR, channel);
        warnIf(type == VoiceType.LFSR && patch.get(VoiceParameters.TAPS) == LfsrTaps.TIA9, Kind.TAPS, channel);
        boolean chooses = type.parameters().contains(VoiceParameters.RANDOM);
        warnIf(
                chooses && patch.get(VoiceParameters.RANDOM) != VoiceParameters.RANDOM.initial(),
                Kind.GENERATOR,
                channel);
    }

    private void warnIf(boolean found, Kind kind, int channel) {
        Note note = notes.get(channel);
        BitSet instruments = warned.computeIfAbsent(kind, unused -> new BitSet());
        if (found && !instruments.get(note.instrument)) {
            instruments.set(note.instrument);
            warnings.add(name(song, note.instrument) + ", first at position " + note.position + ", row " + note.row
                    + ", channel " + (channel + 1) + ": " + explain(kind));
        }
    }

    private String explain(Kind kind) {
        String sample = "one sample (" + Math.round(1e6 / rate) + " µs)";
        return switch (kind) {
            case HIGH -> "the note is too high for the Spectrum engine, which stops at " + rate / 2 + " Hz";
            case DENSE ->
                "the note is too high for the Spectrum engine, which stops at " + rate / 2 + " pulses a second";
            case NARROW -> "the pulse is too narrow for the Spectrum engine, so it is widened to " + sample;
            case WIDE -> "the Spectrum engine makes every velvet pulse " + sample + " wide";
            case COLOR -> "the Spectrum engine makes its grains from white noise";
            case TAPS -> "the Spectrum engine plays tia9 as noise that does not repeat";
            case GENERATOR -> "the Spectrum engine uses its own random generator";
            case BENT_SAMPLE -> "on the Spectrum engine a sample keeps the pitch and volume that it starts with";
        };
    }
}
