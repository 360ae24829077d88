package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;

import com.codingrodent.microprocessor.IBaseDevice;
import com.codingrodent.microprocessor.IMemory;
import com.codingrodent.microprocessor.Z80.CPUConstants.RegisterNames;
import com.codingrodent.microprocessor.Z80.Z80Core;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import velour.zx.z80.Instruction;
import velour.zx.z80.Instructions;

/**
 * Runs a player on a bare Z80 whose memory and registers start as junk. It is not the preview's emulator. It counts time wrongly, so
 * time comes from the instruction table, which Fuse judges.
 */
final class Z80Machine implements IMemory, IBaseDevice {
    private static final int RETURN = 0x1234;
    private static final int SPEAKER = 16;
    private static final Set<Integer> PREFIXES = Set.of(0xCB, 0xDD, 0xED, 0xFD);
    private static final int STACK = 0x7000;
    private static final List<RegisterNames> KEPT =
            List.of(RegisterNames.IX, RegisterNames.IY, RegisterNames.HL_ALT, RegisterNames.A_ALT, RegisterNames.F_ALT);

    private final byte[] memory = new byte[0x10000];
    private final Z80Core cpu = new Z80Core(this, this);
    private final Random junk = new Random(1);
    private final int origin;
    private final int end;

    /** The T-states at which the speaker changed during the latest call, and what all its writes had in the other bits. */
    final List<Long> edges = new ArrayList<>();

    final Set<Integer> borders = new HashSet<>();

    long time;

    /** Gives what a port reads, from its address and the time. */
    IntBinaryOperator ports = (port, now) -> 0xFF;

    private int written = -1;
    private boolean high;

    Z80Machine(byte[] program, int origin) {
        this.origin = origin;
        this.end = origin + program.length;
        junk.nextBytes(memory);
        System.arraycopy(program, 0, memory, origin, program.length);
    }

    /** Calls the player, and returns its result in BC; nothing if it is still playing after so many T-states. */
    OptionalInt call(long mostTime) {
        return call(0, junk.nextInt(256), mostTime);
    }

    /** Calls an entry, so many bytes past the origin, with a number in A. */
    OptionalInt call(int entry, int a, long mostTime) {
        edges.clear();
        borders.clear();
        time = 0;
        high &= entry != 0;
        Stream.of("BC", "DE", "HL", "BC_ALT", "DE_ALT", "HL_ALT", "IX", "IY")
                .forEach(name -> cpu.setRegisterValue(RegisterNames.valueOf(name), junk.nextInt(0x10000)));
        cpu.setRegisterValue(RegisterNames.A, a);
        Stream.of(RegisterNames.F, RegisterNames.A_ALT, RegisterNames.F_ALT)
                .forEach(name -> cpu.setRegisterValue(name, junk.nextInt(256)));
        List<Integer> before = KEPT.stream().map(cpu::getRegisterValue).toList();
        cpu.setRegisterValue(RegisterNames.SP, STACK - 2);
        writeWord(STACK - 2, RETURN);
        cpu.setProgramCounter(origin + entry);
        while (cpu.getProgramCounter() != RETURN) {
            if (time >= mostTime) {
                return OptionalInt.empty();
            }
            if (!inProgram(cpu.getProgramCounter())) {
                throw new AssertionError("it ran away to " + cpu.getProgramCounter());
            }
            step();
        }
        assertThat(KEPT.stream().map(cpu::getRegisterValue)).isEqualTo(before);
        assertThat(cpu.getSP()).isEqualTo(STACK);
        return OptionalInt.of(cpu.getRegisterValue(RegisterNames.BC));
    }

    void poke(int address, int value) {
        memory[address] = (byte) value;
    }

    private void step() {
        int pc = cpu.getProgramCounter();
        int first = readByte(pc);
        Instruction instruction =
                Instructions.withOpcode(PREFIXES.contains(first) ? first << 8 | readByte(pc + 1) : first);
        int count = cpu.getRegisterValue(RegisterNames.BC);
        cpu.executeOneInstruction();
        if (instruction.form().equals("ldir")) { // this core copies it all in one step
            time += (count - 1L) * instruction.tStatesTaken();
        }
        if (instruction.form().equals("ld a,i")) { // this core's P/V is not that of interrupts which are off
            cpu.setRegisterValue(RegisterNames.F, cpu.getRegisterValue(RegisterNames.F) & ~4);
        }
        boolean taken = cpu.getProgramCounter() != pc + Instructions.size(instruction);
        time += taken ? instruction.tStatesTaken() : instruction.tStates();
        if (written >= 0 && ((written & SPEAKER) != 0) != high) {
            high = !high;
            edges.add(time);
        }
        written = -1;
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
        return ports.applyAsInt(port, (int) time);
    }

    @Override
    public void IOWrite(int port, int value) {
        if ((port & 255) != 254 || (value & ~SPEAKER & ~7) != 0) {
            throw new AssertionError("it wrote " + value + " to port " + port);
        }
        written = value;
        borders.add(value & 7);
    }
}
