package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;

import com.codingrodent.microprocessor.IBaseDevice;
import com.codingrodent.microprocessor.IMemory;
import com.codingrodent.microprocessor.Z80.CPUConstants.RegisterNames;
import com.codingrodent.microprocessor.Z80.Z80Core;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Runs a player on a bare Z80 whose memory and registers start as junk. It says what code does, but not how fast. */
final class Z80Machine implements IMemory, IBaseDevice {
    private static final int RETURN = 0x1234;
    private static final int STACK = 0x7000;
    private static final List<RegisterNames> KEPT = List.of(RegisterNames.IX, RegisterNames.IY, RegisterNames.HL_ALT);

    private final byte[] memory = new byte[0x10000];
    private final Z80Core cpu = new Z80Core(this, this);
    private final Random junk = new Random(1);
    private final int origin;
    private final int end;

    /** The speaker's level at each write of the latest call. */
    final BitSet bits = new BitSet();

    int writes;

    /** Tells, from the number of writes so far, whether a key is down. */
    IntPredicate keyDown = unused -> false;

    Z80Machine(byte[] program, int origin) {
        this.origin = origin;
        this.end = origin + program.length;
        junk.nextBytes(memory);
        System.arraycopy(program, 0, memory, origin, program.length);
    }

    /** Calls the player, and returns its result in BC; nothing if it is still playing after so many writes. */
    OptionalInt call(long mostWrites) {
        bits.clear();
        writes = 0;
        Stream.of("BC", "DE", "HL", "BC_ALT", "DE_ALT", "HL_ALT", "IX", "IY")
                .forEach(name -> cpu.setRegisterValue(RegisterNames.valueOf(name), junk.nextInt(0x10000)));
        cpu.setRegisterValue(RegisterNames.A, junk.nextInt(256));
        cpu.setRegisterValue(RegisterNames.F, junk.nextInt(256));
        List<Integer> before = KEPT.stream().map(cpu::getRegisterValue).toList();
        cpu.setRegisterValue(RegisterNames.SP, STACK - 2);
        writeWord(STACK - 2, RETURN);
        cpu.setProgramCounter(origin);
        while (cpu.getProgramCounter() != RETURN) {
            if (writes >= mostWrites) {
                return OptionalInt.empty();
            }
            if (!inProgram(cpu.getProgramCounter())) {
                throw new AssertionError("it ran away to " + cpu.getProgramCounter());
            }
            cpu.executeOneInstruction();
        }
        assertThat(KEPT.stream().map(cpu::getRegisterValue)).isEqualTo(before);
        assertThat(cpu.getSP()).isEqualTo(STACK);
        return OptionalInt.of(cpu.getRegisterValue(RegisterNames.BC));
    }

    private boolean inProgram(int address) {
        return address >= origin && address < end;
    }

    @Override
    public int readByte(int address) {
        return memory[address & 0xFFFF] & 255;
    }

    @Override
    public int readWord(int address) {
        return readByte(address) | readByte(address + 1) << 8;
    }

    @Override
    public void writeByte(int address, int value) {
        if (!inProgram(address) && !(address < STACK && address >= STACK - 10)) {
            throw new AssertionError("it wrote to " + address);
        }
        memory[address] = (byte) value;
    }

    @Override
    public void writeWord(int address, int value) {
        writeByte(address, value);
        writeByte(address + 1, value >> 8);
    }

    @Override
    public int IORead(int port) {
        return keyDown.test(writes) ? 0xBE : 0xBF;
    }

    @Override
    public void IOWrite(int port, int value) {
        if ((port & 255) != 254 || (value & ~SampleLoop.SPEAKER) != 0) {
            throw new AssertionError("it wrote " + value + " to port " + port);
        }
        bits.set(writes++, value != 0);
    }
}
