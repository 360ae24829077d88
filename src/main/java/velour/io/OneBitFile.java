package velour.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import velour.io.disk.InputFiles;
import velour.signal.BitStream;
import velour.song.Song;
import velour.song.TextFormat;

/** Reads and writes {@code .1bit} files: packed bits behind a header that gives their rate, length and loop. */
public final class OneBitFile {
    /** The bytes before the payload. */
    public static final int HEADER_BYTES = 32;

    private static final byte[] MAGIC = {'1', 'B', 'I', 'T'};
    private static final short VERSION = 1;
    private static final long NO_LOOP = -1;

    private OneBitFile() {}

    /** Tells whether a file starts as a {@code .1bit} file does. */
    public static boolean isOne(Path file) throws FileProblem {
        return startsLikeOne(InputFiles.head(file, MAGIC.length));
    }

    static boolean startsLikeOne(byte[] bytes) {
        return Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC);
    }

    static FileProblem notOne(Path file) {
        return new FileProblem(file, "this is not a .1bit file, which starts with the letters 1BIT");
    }

    /** Writes a stream, which is read twice: the checksum comes first, and the output may be a pipe. */
    public static void write(BitStream stream, OutputStream out, Progress progress) throws IOException {
        CRC32 crc = new CRC32();
        RawBitWriter.write(stream, new CheckedOutputStream(OutputStream.nullOutputStream(), crc), progress.step(0, 2));
        out.write(ByteBuffer.allocate(HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MAGIC)
                .putShort(VERSION)
                .putShort((short) 0)
                .putInt(stream.bitRate())
                .putInt((int) crc.getValue())
                .putLong(stream.length())
                .putLong(stream.loopStart().orElse(NO_LOOP))
                .array());
        RawBitWriter.write(stream, out, progress.step(1, 2));
    }

    /** Checks a whole file, and returns a stream that reads it again when asked; the bits are not held in memory. */
    public static BitStream read(Path file) throws FileProblem {
        if (!isOne(file)) {
            throw notOne(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
            checkHeader(file, header, Files.size(file) - HEADER_BYTES);
            CRC32 crc = new CRC32();
            in.transferTo(new CheckedOutputStream(OutputStream.nullOutputStream(), crc));
            if ((int) crc.getValue() != header.getInt(12)) {
                throw new FileProblem(
                        file, "the file is damaged: its bits do not match the checksum (CRC-32) at byte 12");
            }
            long loop = header.getLong(24);
            OptionalLong loopStart = loop == NO_LOOP ? OptionalLong.empty() : OptionalLong.of(loop);
            return new OneBitFileStream(file, header.getInt(8), header.getLong(16), loopStart);
        } catch (IOException e) {
            throw FileProblem.of(file, e);
        }
    }

    private static void checkHeader(Path file, ByteBuffer header, long payload) throws FileProblem {
        if (header.limit() < HEADER_BYTES) {
            throw new FileProblem(file, "the file is cut off at byte " + header.limit() + " of its 32-byte header");
        }
        int version = Short.toUnsignedInt(header.getShort(4));
        if (version != VERSION || header.getShort(6) != 0) {
            throw new FileProblem(
                    file,
                    "the header has version " + version + " and flags " + Short.toUnsignedInt(header.getShort(6))
                            + ", and this Velour reads version 1 with flags 0; it is damaged, or from a newer Velour");
        }
        long rate = Integer.toUnsignedLong(header.getInt(8));
        if (rate < Song.MIN_BIT_RATE || rate > Song.MAX_BIT_RATE) {
            throw new FileProblem(
                    file,
                    "the bit rate at byte 8 is " + rate + "; it must be from " + Song.MIN_BIT_RATE + " to "
                            + Song.MAX_BIT_RATE);
        }
        long bits = header.getLong(16);
        if (bits < 0 || RawBitWriter.size(bits) != payload) {
            String state = bits >= 0 && RawBitWriter.size(bits) < payload ? "too long" : "cut off";
            throw new FileProblem(
                    file,
                    "the file is " + state + ": the header promises " + Long.toUnsignedString(bits) + " bits, and "
                            + TextFormat.count(payload, "byte") + " follow");
        }
        long loop = header.getLong(24);
        if (loop != NO_LOOP && (loop < 0 || loop >= bits)) {
            throw new FileProblem(
                    file,
                    "the loop at byte 24 starts at bit " + Long.toUnsignedString(loop) + ", past the last of " + bits);
        }
    }
}
