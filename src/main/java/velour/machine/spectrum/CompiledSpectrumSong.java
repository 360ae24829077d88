package velour.machine.spectrum;

import java.util.List;
import java.util.Locale;
import velour.machine.CompiledSong;
import velour.machine.Synthesizers;
import velour.signal.BitStream;
import velour.zx.ZxSong;

/** A {@link ZxSong} as export and playback see it. */
public record CompiledSpectrumSong(ZxSong song) implements CompiledSong {
    @Override
    public BitStream stream(int loops, int channelMask) {
        return song.stream(loops, channelMask);
    }

    @Override
    public Synthesizers synthesizers() {
        return new Synthesizers(song.sound(), song.auditionSound());
    }

    @Override
    public List<String> warnings() {
        return song.warnings();
    }

    @Override
    public boolean fits() {
        return song.bytesFree() >= 0;
    }

    @Override
    public String summary() {
        return String.format(
                Locale.ROOT,
                "%,.0f Hz, %,d bytes used, %,d %s",
                song.sampleRate(),
                song.bytes(),
                Math.abs(song.bytesFree()),
                fits() ? "free" : "too many");
    }
}
