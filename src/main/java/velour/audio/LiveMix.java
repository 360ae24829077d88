package velour.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import velour.engine.Audition;
import velour.engine.Renderer;
import velour.engine.Synthesizer;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.PcmConverter;
import velour.signal.Speaker;
import velour.song.Song;
import velour.song.Timing;

/** The song and the notes played over it. Only the audio thread touches it; others send it messages. */
final class LiveMix {
    /** A note played by hand, under the number of the key that holds it. */
    record LiveNote(int key, Audition audition, Renderer renderer) {}

    private static final int MAX_NOTES = 12;

    private final ScopeBuffer scopeBuffer;
    private final List<LiveNote> notes = new ArrayList<>(MAX_NOTES);
    private final Metronome metronome = new Metronome();
    private final IntConsumer rowListener = this::rowBegan;
    private BitBlock scratch = new BitBlock(0);
    private @Nullable SongRun songRun;
    private @Nullable Renderer renderer;
    private @Nullable PcmOverlay overlay;
    private int runNumber;
    private int channelMask = Renderer.ALL_CHANNELS;
    private Output output;
    private Timing timing = Timing.DEFAULT;
    private boolean clicking;
    private float gain = 1;
    private float wantedGain = 1;

    LiveMix(ScopeBuffer scopeBuffer, Synthesizer synthesizer) {
        this.scopeBuffer = scopeBuffer;
        this.output = new Output(synthesizer.bitRate());
    }

    /** The mix at one bit rate, with its conversion to PCM. */
    final class Output implements BitSource {
        private final int bitRate;
        private @Nullable PcmConverter converter;
        private int sampleRate;

        Output(int bitRate) {
            this.bitRate = bitRate;
        }

        /** Builds the converter, which takes milliseconds; a sender calls this first to spare the audio thread. */
        PcmConverter prepare(int rate) {
            if (converter == null || rate != sampleRate) {
                sampleRate = rate;
                converter = new PcmConverter(this, rate, Speaker.NONE);
            }
            return converter;
        }

        @Override
        public int bitRate() {
            return bitRate;
        }

        @Override
        public int read(BitBlock block, int count) {
            scopeBuffer.begin(count);
            readSong(block, count);
            addNotes(block, count);
            scopeBuffer.end(block, count, bitRate);
            return count;
        }
    }

    /** Fills a block of samples, and returns the place reached as {@link PlayPosition#pack} gives it. */
    long render(float[] samples, int sampleRate) {
        boolean counting = metronome.isCounting();
        output.prepare(sampleRate).read(samples, samples.length);
        if (overlay != null) {
            overlay.addTo(samples, sampleRate);
        }
        scopeBuffer.heard(samples, sampleRate);
        metronome.addTo(samples, sampleRate);
        applyGain(samples);
        // Until the count-in is over the run has not begun, and no run has the number 0.
        return counting
                ? PlayPosition.pack(0, null)
                : PlayPosition.pack(runNumber, songRun != null && songRun.isFollowed() ? songRun.sequencer : null);
    }

    /** A new gain is reached over one block, since a step would click. */
    private void applyGain(float[] samples) {
        for (int i = 0; i < samples.length; i++) {
            samples[i] *= gain + (wantedGain - gain) * (i + 1) / samples.length;
        }
        gain = wantedGain;
    }

    private void rowBegan(int row) {
        if (clicking && timing.startsBeat(row) && songRun != null && songRun.isFollowed()) {
            metronome.click(timing.startsBar(row));
        }
    }

    void setGain(float factor) {
        wantedGain = factor;
    }

    void setMetronome(boolean on) {
        clicking = on;
    }

    /** Holds the song back until a bar has been counted. */
    void countIn(Metronome.CountIn bar) {
        metronome.count(bar);
    }

    void play(SongRun started, Synthesizer synthesizer) {
        songRun = started;
        runNumber = started.number;
        renderer = new Renderer(started, synthesizer);
        renderer.setTap(scopeBuffer.tap);
        started.onRow(rowListener);
    }

    void stop() {
        songRun = null;
        renderer = null;
        metronome.count(Metronome.CountIn.NONE);
    }

    /** Stops the song and everything played over it. */
    void stopAll() {
        stop();
        notes.clear();
        overlay = null;
    }

    void setSong(Song song) {
        timing = song.timing();
        if (songRun != null) {
            songRun.sequencer.setSong(song);
        }
        notes.forEach(note -> note.audition().setSong(song));
    }

    /** Goes on from the same place with other voices. */
    void setSound(Synthesizer synthesizer, Output changed) {
        if (changed.bitRate != output.bitRate) {
            output = changed;
            notes.clear();
        }
        if (songRun != null) {
            play(songRun, synthesizer);
        }
    }

    void setOverlay(@Nullable PcmOverlay pcm) {
        overlay = pcm;
    }

    void setLoops(long loops) {
        if (songRun != null) {
            songRun.sequencer.setLoops(loops);
        }
    }

    void setChannelMask(int mask) {
        channelMask = mask;
    }

    /** A key that is struck again cuts its own tail, with which it would only cancel. */
    void press(LiveNote note) {
        notes.removeIf(old -> old.key() == note.key());
        if (notes.size() == MAX_NOTES) {
            notes.remove(0);
        }
        notes.add(note);
    }

    void release(int key) {
        for (LiveNote note : notes) {
            if (note.key() == key) {
                note.audition().release();
            }
        }
    }

    private void readSong(BitBlock block, int count) {
        if (metronome.isCounting()) {
            block.clear(0, count);
            return;
        }
        int got = 0;
        if (renderer != null) {
            renderer.setMutedChannels(~channelMask);
            got = renderer.read(block, count);
        }
        if (got < count) {
            block.clear(got, count);
            stop();
        }
    }

    private void addNotes(BitBlock block, int count) {
        if (scratch.capacity() < count) {
            scratch = new BitBlock(block.capacity());
        }
        for (int i = notes.size() - 1; i >= 0; i--) {
            int got = notes.get(i).renderer().read(scratch, count);
            block.xor(scratch, 0, got);
            if (got < count) {
                notes.remove(i);
            }
        }
    }
}
