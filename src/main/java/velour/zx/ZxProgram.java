package velour.zx;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import velour.engine.SongStream;
import velour.signal.BitBlock;
import velour.signal.BitSource;
import velour.signal.BitStream;
import velour.song.Credits;
import velour.song.Song;
import velour.song.Words;
import velour.zx.z80.Code;

/** A player with its music, which fits in memory, as any of the Spectrum's kinds of file. */
public final class ZxProgram {
    /** The usual origin, and the lowest: the ULA slows code below it. */
    public static final int LOWEST_ORIGIN = 0x8000;

    static final int MEMORY_END = 0x10000;

    /** What a program is tuned for, and where it lies. */
    public static final class Target {
        private final Ula ula;
        private final String name;
        private final int origin;

        private Target(Ula ula, String name, int origin) {
            checkOrigin(origin);
            this.ula = ula;
            this.name = name;
            this.origin = origin;
        }

        /** Returns a real machine. */
        public static Target of(Machine machine, int origin) {
            return new Target(machine.ula, "ZX Spectrum " + machine.title(), origin);
        }

        /** Returns the machine that players of .ay files emulate. */
        public static Target ayPlayer(int origin) {
            return new Target(Ula.AY_PLAYER, "player of .ay files", origin);
        }

        /** Returns the stream player's usual bits a second. */
        public int streamRate() {
            return StreamPlayer.rate(ula, StreamPlayer.USUAL_T_STATES);
        }

        /** Returns the nearest bits a second that the stream player can have. */
        public int streamRate(int wanted) {
            return StreamPlayer.rate(ula, StreamPlayer.tStatesFor(ula, wanted));
        }
    }

    private final Code code;
    private final Target target;
    private final Credits credits;
    private final double seconds;
    private final boolean loops;
    private final List<String> warnings;

    private ZxProgram(Code code, Target target, Credits credits, double seconds, boolean loops, List<String> warnings) {
        this.code = code;
        this.target = target;
        this.credits = credits;
        this.seconds = seconds;
        this.loops = loops;
        this.warnings = warnings;
    }

    /** Refuses an address at which no program can start. */
    public static void checkOrigin(int origin) {
        Words.checkRange("the origin", origin, LOWEST_ORIGIN, MEMORY_END - 1);
    }

    /**
     * Returns the engine with the channels of a song that a mask picks. It repeats the loop until a key is pressed, so
     * {@code loops} only sets the length that it reports.
     *
     * @throws IllegalArgumentException with a message for users, if the engine or the memory cannot hold the song
     */
    public static ZxProgram engine(Song song, int channelMask, int loops, Target target) {
        ZxSong compiled = new ZxSong(song, target.ula, channelMask);
        checkFits(
                compiled.code.size(target.origin),
                target,
                "shorten the song or its samples, or use fewer different notes, volumes and slides");
        double seconds = SongStream.of(song, loops).seconds();
        return new ZxProgram(compiled.code, target, song.credits(), seconds, compiled.loops(), compiled.warnings());
    }

    /**
     * Returns the stream player with some bits, which it plays once. Their rate is one that {@link Target#streamRate}
     * gave.
     *
     * @throws IllegalArgumentException with a message for users, if the memory cannot hold them
     */
    public static ZxProgram stream(BitStream stream, Credits credits, Target target) {
        int tStates = StreamPlayer.tStatesFor(target.ula, stream.bitRate());
        long bytes = Math.max(1, (stream.length() + 7) / 8);
        Code code = StreamPlayer.code(tStates, (int) Math.min(bytes, MEMORY_END));
        int player = code.size(target.origin);
        double most = Math.floor(Math.max(0, MEMORY_END - target.origin - player) * 80.0 / stream.bitRate()) / 10;
        checkFits(
                player + bytes,
                target,
                "at " + stream.bitRate() + " bits a second the stream player holds " + Words.of(most)
                        + " seconds, so shorten the sound, lower the bit rate, or play a song on the engine");
        BitBlock block = new BitBlock((int) bytes * 8);
        byte[] packed = new byte[(int) bytes];
        try (BitSource source = stream.open()) {
            block.toBytes(source.read(block, (int) stream.length()), packed);
        }
        code.bytes(packed);
        return new ZxProgram(code, target, credits, stream.seconds(), false, List.of());
    }

    private static void checkFits(long bytes, Target target, String advice) {
        int room = MEMORY_END - target.origin;
        if (bytes > room) {
            throw new IllegalArgumentException("the program takes " + bytes + " bytes, which is " + (bytes - room)
                    + " more than the " + room + " from address " + target.origin + " up; "
                    + (bytes <= MEMORY_END - LOWEST_ORIGIN ? "lower the origin" : advice));
        }
    }

    /** Returns how long it plays. */
    public double seconds() {
        return seconds;
    }

    /** Returns what it will not play as it is written. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the machine code, to load at the origin and call there. */
    public byte[] bin() {
        return code.assemble(target.origin);
    }

    /** Returns commented source that assembles to {@link #bin}. */
    public String asm() {
        String about = Stream.of(credits.title(), credits.author())
                .map(SpectrumText::plain)
                .filter(line -> !line.isEmpty())
                .map(line -> "; " + line + "\n")
                .collect(Collectors.joining());
        return about
                + """
                ; Beeper music from Velour, tuned for a %s.
                ; CALL velour_play. It returns %s, and keeps IX, IY, HL' and the state of the interrupts.
                ; It rewrites itself, and must lie at 32768 or above. Each instruction's T-states follow it.

                """.formatted(target.name, loops ? "at a key" : "at the end or at a key")
                + code.source(target.origin);
    }

    /** Returns a tape that starts by itself. */
    public byte[] tap() {
        return Tape.of(credits, bin(), target.origin).tap();
    }

    /** Returns the same tape as a .tzx file. */
    public byte[] tzx() {
        return Tape.of(credits, bin(), target.origin).tzx(credits);
    }

    /** Returns a .ay file, which is in tune if the target is {@link Target#ayPlayer}. */
    public byte[] ay() {
        return AyFile.of(credits, bin(), target.origin, seconds);
    }
}
