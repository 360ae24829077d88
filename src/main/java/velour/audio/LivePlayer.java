package velour.audio;

import java.util.Arrays;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import velour.engine.Audition;
import velour.engine.Place;
import velour.engine.Renderer;
import velour.engine.Sequencer;
import velour.engine.Synthesizer;
import velour.machine.Synthesizers;
import velour.signal.SampleSource;
import velour.song.Cell;
import velour.song.Notes;
import velour.song.Song;

/**
 * Plays a song while it is being edited, and notes over it. One thread controls it. No call waits for the device:
 * changes reach the audio thread as messages, made ready by the caller.
 */
public final class LivePlayer implements AutoCloseable {
    private static final long CLOSE_PATIENCE_MILLIS = 500;

    /** How much of the song to play. */
    public enum PlayRange {
        SONG,
        PATTERN,
        ROW
    }

    private final Queue<Runnable> messages = new ConcurrentLinkedQueue<>();
    /** Not a lock: a thread that finds the mix taken, in the instant that one replaces another, plays silence. */
    private final AtomicBoolean rendering = new AtomicBoolean();

    private final ScopeBuffer scopeBuffer = new ScopeBuffer();
    private final LiveMix mix;
    private AudioThread thread;
    private Song song;
    private Synthesizers synthesizers;
    private int bitRate;
    private long loops = Sequencer.FOREVER;
    private int runs;
    private @Nullable PositionLoop loop;
    /** Where the latest run starts; null once it has been stopped. */
    private @Nullable PlayPosition start;

    /** Starts in silence, and opens the device in the background. */
    public LivePlayer(Song song, SoundLine.Opener opener) {
        this.song = song;
        this.synthesizers = Synthesizers.studio(song);
        this.bitRate = song.timing().bitRate();
        this.mix = new LiveMix(scopeBuffer, synthesizers.song().get());
        this.thread = startThread(() -> {
            warmUp(song);
            return opener.open();
        });
    }

    /** Runs the code once before the device is waiting for it: loading and compiling it takes longer than a buffer. */
    private static void warmUp(Song song) {
        Synthesizer studio = Synthesizers.studio(song).song().get();
        LiveMix scratchMix = new LiveMix(new ScopeBuffer(), studio);
        scratchMix.play(new SongRun(new Sequencer(song, 1), 0, false), studio);
        scratchMix.setSong(song);
        float[] samples = new float[AudioThread.BLOCK];
        for (int i = 0; i < 1000; i++) {
            // Each instrument in turn, so that the classes of every voice in the song are loaded.
            if (i < song.instruments().size()) {
                Audition audition = new Audition(song, i, Notes.A4, Cell.MAX_VOLUME);
                Synthesizer voices = Synthesizers.studio(song).audition().get();
                scratchMix.press(new LiveMix.LiveNote(0, audition, new Renderer(audition, voices)));
            } else if (i == song.instruments().size()) {
                scratchMix.release(0);
            }
            scratchMix.render(samples, 48_000);
        }
    }

    /** Closes the device and opens one, in the background. The song plays on. */
    public void reopen(SoundLine.Opener opener) {
        Thread closer = thread.retire();
        thread = startThread(() -> {
            try {
                closer.join(CLOSE_PATIENCE_MILLIS); // some devices open only once
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            return opener.open();
        });
    }

    /** Returns the state of the device, and gives up on one that has stopped taking sound. */
    public DeviceStatus checkDevice() {
        if (thread.isStuck()) {
            reopen(() -> {
                throw new SoundProblem("the sound device stopped responding");
            });
        }
        return thread.status();
    }

    public ScopeBuffer scopeBuffer() {
        return scopeBuffer;
    }

    /** Follows an edit from the next tick on. */
    public void setSong(Song edited) {
        song = edited;
        Song played = played();
        messages.add(() -> mix.setSong(played));
    }

    /** Changes whose voices are heard, without stopping. */
    public void setSynthesizers(Synthesizers changed) {
        if (!changed.equals(synthesizers)) {
            synthesizers = changed;
            Synthesizer synthesizer = changed.song().get();
            LiveMix.Output output = mix.new Output(synthesizer.bitRate());
            // The mix keeps its converter when the rate stays, and a machine's synthesizers change with every edit.
            if (synthesizer.bitRate() != bitRate) {
                bitRate = synthesizer.bitRate();
                output.prepare(thread.sampleRate());
            }
            messages.add(() -> mix.setSound(synthesizer, output));
        }
    }

    /** Picks the channels that are heard; channel {@code n}, from 0, is bit {@code n}. */
    public void setChannelMask(int mask) {
        messages.add(() -> mix.setChannelMask(mask));
    }

    /** Says whether the song takes its loop, or stops at the end of the pass. */
    public void setLooping(boolean looping) {
        long count = looping ? Sequencer.FOREVER : 0;
        loops = count;
        if (loop == null) {
            messages.add(() -> mix.setLoops(count));
        }
    }

    /** Says whether a click is heard on each beat of the song. */
    public void setMetronome(boolean on) {
        messages.add(() -> mix.setMetronome(on));
    }

    /** Sets the listening volume, from 0 to 1. Half is 12 dB down. The scopes and meters do not see it. */
    public void setVolume(double volume) {
        messages.add(() -> mix.setGain((float) (volume * volume)));
    }

    /** Plays from a row, with the speed, instruments, volumes and effects that the song has there. */
    public void play(Place from, PlayRange range) {
        start(from, range, null, Metronome.CountIn.NONE);
    }

    /** Plays the song from a row, after a bar of clicks at the tempo that it has there. */
    public void playAfterCountIn(Place from) {
        Sequencer probe = Sequencer.at(song, from, 0);
        probe.next();
        start(from, PlayRange.SONG, null, Metronome.CountIn.at(probe, song.timing()));
    }

    /** Plays from a row, and goes round some order positions until it is stopped. */
    public void loop(Place from, PositionLoop positions) {
        start(from, PlayRange.SONG, positions, Metronome.CountIn.NONE);
    }

    private void start(Place from, PlayRange range, @Nullable PositionLoop positions, Metronome.CountIn countIn) {
        loop = positions;
        Sequencer sequencer = Sequencer.at(song, from, positions == null ? loops : Sequencer.FOREVER);
        if (range == PlayRange.PATTERN) {
            sequencer.loopPattern();
        }
        SongRun songRun = new SongRun(sequencer, ++runs, range == PlayRange.ROW);
        Synthesizer synthesizer = synthesizers.song().get();
        Song played = played();
        start = songRun.isFollowed() ? new PlayPosition(from, false) : null;
        messages.add(() -> {
            mix.play(songRun, synthesizer);
            mix.setSong(played);
            mix.countIn(countIn);
        });
    }

    private Song played() {
        return loop == null ? song : loop.applyTo(song);
    }

    public void stop() {
        start = null;
        loop = null;
        messages.add(mix::stop);
    }

    /** Returns what is being heard, or nothing when the song is not playing. */
    public Optional<PlayPosition> playPosition() {
        long packed = thread.heard();
        if (start == null || PlayPosition.runOf(packed) != runs) {
            return Optional.ofNullable(start);
        }
        start = PlayPosition.unpack(packed).orElse(null);
        return Optional.ofNullable(start);
    }

    /** Starts a note, with a volume from 0 to 15. It sounds until the same {@code key}, any number, is released. */
    public void press(int key, int instrument, int note, int volume) {
        Audition audition = new Audition(song, instrument, note, volume);
        LiveMix.LiveNote pressed = new LiveMix.LiveNote(
                key, audition, new Renderer(audition, synthesizers.audition().get()));
        messages.add(() -> mix.press(pressed));
    }

    public void release(int key) {
        messages.add(() -> mix.release(key));
    }

    /** Plays a many-valued sound beside the mix, until it is replaced. The audio thread takes the source over. */
    public void setOverlay(@Nullable SampleSource source) {
        PcmOverlay overlay = source == null ? null : new PcmOverlay(source, thread.sampleRate());
        messages.add(() -> mix.setOverlay(overlay));
    }

    @Override
    public void close() {
        thread.retire();
    }

    @SuppressWarnings("ThreadPriorityCheck") // a hint that Windows honours
    private AudioThread startThread(SoundLine.Opener opener) {
        AudioThread started = new AudioThread(opener, this::render);
        started.setPriority(Thread.MAX_PRIORITY);
        started.start();
        return started;
    }

    private long render(float[] samples, int sampleRate) {
        if (!rendering.compareAndSet(false, true)) {
            Arrays.fill(samples, 0);
            return 0;
        }
        try {
            for (Runnable message; (message = messages.poll()) != null; ) {
                message.run();
            }
            return mix.render(samples, sampleRate);
        } catch (RuntimeException e) {
            mix.stopAll(); // or the same fault would come again in every block, on any device
            throw e;
        } finally {
            rendering.set(false);
        }
    }
}
