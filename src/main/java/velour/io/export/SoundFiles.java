package velour.io.export;

import java.io.IOException;
import java.io.OutputStream;
import velour.io.OneBitFile;
import velour.io.Progress;
import velour.io.RawBitWriter;
import velour.io.sound.WavLayout;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.BitStream;
import velour.signal.PcmBytes;
import velour.signal.PcmConverter;
import velour.signal.PcmStream;

/** The formats that hold the sound itself. */
final class SoundFiles {
    private static final int BLOCK = 4096;
    /** Half of full scale each way, so that a player's own resampling does not clip. */
    private static final byte LOW = 0x40;

    private static final byte HIGH = (byte) 0xC0;

    private SoundFiles() {}

    static PreparedFile raw(RenderedMusic rendered) {
        BitStream stream = rendered.stream();
        return prepared(
                rendered,
                RawBitWriter.size(stream.length()),
                (out, progress) -> RawBitWriter.write(stream, out, progress));
    }

    static PreparedFile oneBit(RenderedMusic rendered) {
        BitStream stream = rendered.stream();
        long size = OneBitFile.HEADER_BYTES + RawBitWriter.size(stream.length());
        return prepared(rendered, size, (out, progress) -> OneBitFile.write(stream, out, progress));
    }

    static PreparedFile wav(RenderedMusic rendered, ExportOptions options) {
        BitStream stream = rendered.stream();
        WavLayout layout = options.exact()
                ? new WavLayout(stream.bitRate(), 8, stream.length())
                : new WavLayout(options.rate(), options.depth(), PcmConverter.samplesIn(stream, options.rate()));
        return prepared(rendered, layout.bytes(), (out, progress) -> {
            layout.writeHeader(out);
            if (options.exact()) {
                writeLevels(stream, out, progress);
            } else {
                writePcm(stream, options, out, progress);
            }
            layout.writePadding(out);
        });
    }

    private static PreparedFile prepared(RenderedMusic rendered, long bytes, PreparedFile.Writer writer) {
        return new PreparedFile(rendered.stream().seconds(), bytes, rendered.warnings(), writer);
    }

    private static void writePcm(BitStream stream, ExportOptions options, OutputStream out, Progress progress)
            throws IOException {
        float[] samples = new float[BLOCK];
        byte[] bytes = new byte[BLOCK * 3];
        try (PcmStream pcm = new PcmStream(stream, options.rate(), options.speaker(), options.fade())) {
            for (int count; (count = pcm.read(samples)) > 0; ) {
                out.write(bytes, 0, PcmBytes.pack(samples, count, options.depth(), bytes));
                progress.report(pcm.progress());
            }
        }
    }

    private static void writeLevels(BitStream stream, OutputStream out, Progress progress) throws IOException {
        BitBlock block = new BitBlock(BLOCK);
        byte[] bytes = new byte[BLOCK];
        try (BitSource source = stream.open()) {
            long done = 0;
            for (int count; (count = source.read(block, BLOCK)) > 0; ) {
                for (int i = 0; i < count; i++) {
                    bytes[i] = block.get(i) ? HIGH : LOW;
                }
                out.write(bytes, 0, count);
                done += count;
                progress.report((double) done / stream.length());
            }
        }
    }
}
