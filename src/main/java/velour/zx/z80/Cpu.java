package velour.zx.z80;

import static velour.zx.z80.Registers.A;
import static velour.zx.z80.Registers.B;
import static velour.zx.z80.Registers.BC;
import static velour.zx.z80.Registers.CARRY;
import static velour.zx.z80.Registers.DE;
import static velour.zx.z80.Registers.HL;
import static velour.zx.z80.Registers.L;
import static velour.zx.z80.Registers.PARITY;
import static velour.zx.z80.Registers.SP;
import static velour.zx.z80.Registers.ZERO;

/**
 * Runs the instructions of the {@link Instruction} table, in their T-states and with the ULA's delays. No key is ever
 * down and no interrupt comes. P/V is set by LDI alone, as the players use it for nothing else while they play. It
 * allocates nothing as it runs.
 */
public final class Cpu {
    /** Hears the writes to the speaker's port. */
    public interface Port {
        /** Takes a value, written by the instruction that ends at {@link #pc} and at {@link #time}. */
        void write(int value);
    }

    private static final int MEMORY = 6;

    /** By whole opcode. */
    private static final byte[] T_STATES = new byte[0x10000];

    private static final byte[] EXTRA_IF_TAKEN = new byte[0x10000];

    static {
        for (Instruction instruction : Instruction.all()) {
            T_STATES[instruction.opcode()] = (byte) instruction.tStates();
            EXTRA_IF_TAKEN[instruction.opcode()] = (byte) (instruction.tStatesTaken() - instruction.tStates());
        }
    }

    private final byte[] memory = new byte[0x10000];
    private final Registers r = new Registers();
    private final int[] main = r.main;
    private final Ula ula;
    private final Port port;
    private int pc;
    private long time;

    /** Loads a program. */
    public Cpu(Binary program, Ula ula, Port port) {
        byte[] bytes = program.bytes();
        System.arraycopy(bytes, 0, memory, program.origin(), bytes.length);
        this.ula = ula;
        this.port = port;
    }

    /** Gets ready to run the routine at an address, with a number in A. It returns to address 0. */
    public void call(int address, int a, int stack) {
        main[A] = a;
        r.sp = stack;
        push(0);
        pc = address;
    }

    /** Returns the T-states since it was made. */
    public long time() {
        return time;
    }

    public int pc() {
        return pc;
    }

    public int bc() {
        return r.pair(BC);
    }

    public int iy() {
        return r.iy;
    }

    public int peek(int address) {
        return memory[address & 0xFFFF] & 255;
    }

    public int peekWord(int address) {
        return peek(address) | peek(address + 1) << 8;
    }

    public void poke(int address, int value) {
        memory[address & 0xFFFF] = (byte) value;
    }

    public void pokeWord(int address, int value) {
        poke(address, value);
        poke(address + 1, value >> 8);
    }

    /** Runs until a time has come, the routine has returned, or an instruction has led to the breakpoint. */
    public void run(long until, int breakpoint) {
        while (time < until && pc != 0) {
            step(fetch());
            if (pc == breakpoint) {
                return;
            }
        }
    }

    private int fetch() {
        return memory[pc++ & 0xFFFF] & 255;
    }

    private int fetchWord() {
        return fetch() | fetch() << 8;
    }

    private void step(int op) {
        time += T_STATES[op];
        int y = op >> 3 & 7;
        switch (op) {
            case 0x00, 0xF3, 0xFB -> {} // nop, di, ei
            case 0x01, 0x11, 0x21, 0x31 -> r.setPair(y >> 1, fetchWord());
            case 0x03, 0x13, 0x23, 0x33 -> r.setPair(y >> 1, r.pair(y >> 1) + 1);
            case 0x0B, 0x1B, 0x2B, 0x3B -> r.setPair(y >> 1, r.pair(y >> 1) - 1);
            case 0x09, 0x19, 0x29, 0x39 -> r.setPair(HL, r.addWords(r.pair(HL), r.pair(y >> 1)));
            case 0x04, 0x0C, 0x14, 0x1C, 0x24, 0x2C, 0x34, 0x3C -> set(y, r.counted(get(y) + 1));
            case 0x05, 0x0D, 0x15, 0x1D, 0x25, 0x2D, 0x35, 0x3D -> set(y, r.counted(get(y) - 1));
            case 0x06, 0x0E, 0x16, 0x1E, 0x26, 0x2E, 0x36, 0x3E -> set(y, fetch());
            case 0x07, 0x0F, 0x17, 0x1F -> main[A] = r.rotated(y, main[A]);
            case 0x08 -> r.swapAf();
            case 0x10 -> {
                main[B] = (main[B] - 1) & 255;
                jumpRelative(op, main[B] != 0);
            }
            case 0x18 -> jumpRelative(op, true);
            case 0x20, 0x28, 0x30, 0x38 -> jumpRelative(op, r.holds(y - 4));
            case 0x12 -> poke(r.pair(DE), main[A]);
            case 0x22 -> pokeWord(fetchWord(), r.pair(HL));
            case 0x2A -> r.setPair(HL, peekWord(fetchWord()));
            case 0x32 -> poke(fetchWord(), main[A]);
            case 0x3A -> main[A] = peek(fetchWord());
            case 0x2F -> main[A] ^= 255;
            case 0x37 -> r.flags |= CARRY;
            case 0xC1, 0xD1, 0xE1 -> r.setPair(y >> 1, pop());
            case 0xC5, 0xD5, 0xE5 -> push(r.pair(y >> 1));
            case 0xF1 -> {
                r.flags = peek(r.sp);
                main[A] = pop() >> 8;
            }
            case 0xF5 -> push(main[A] << 8 | r.flags);
            case 0xC3 -> pc = fetchWord();
            case 0xC2, 0xCA, 0xD2, 0xDA, 0xE2, 0xEA, 0xF2, 0xFA -> pc = r.holds(y) ? peekWord(pc) : pc + 2;
            case 0xCD -> callIf(op, true);
            case 0xC4, 0xCC, 0xD4, 0xDC, 0xE4, 0xEC, 0xF4, 0xFC -> callIf(op, r.holds(y));
            case 0xC9 -> returnIf(op, true);
            case 0xC0, 0xC8, 0xD0, 0xD8, 0xE0, 0xE8, 0xF0, 0xF8 -> returnIf(op, r.holds(y));
            case 0xC6, 0xCE, 0xD6, 0xDE, 0xE6, 0xEE, 0xF6, 0xFE -> r.sum(y, fetch());
            case 0xD3, 0xDB -> usePort(op == 0xD3);
            case 0xD9 -> r.swapPairs();
            case 0xE9 -> pc = r.pair(HL);
            case 0xEB -> {
                int kept = r.pair(DE);
                r.setPair(DE, r.pair(HL));
                r.setPair(HL, kept);
            }
            case 0xF9 -> r.sp = r.pair(HL);
            case 0xCB, 0xDD, 0xED, 0xFD -> stepPrefixed(op << 8 | fetch());
            default -> {
                if (T_STATES[op] == 0) {
                    throw unknown(op);
                } else if (op < 0x80) {
                    set(y, get(op & 7));
                } else {
                    r.sum(y, get(op & 7));
                }
            }
        }
    }

    private void stepPrefixed(int op) {
        time += T_STATES[op];
        int y = op >> 3 & 7;
        switch (op) {
            case 0xDD09, 0xDD19 -> r.ix = r.addWords(r.ix, r.pair(y >> 1));
            case 0xDD7C -> main[A] = r.ix >> 8;
            case 0xDD24 -> r.ix = r.counted((r.ix >> 8) + 1) << 8 | (r.ix & 255);
            case 0xDD95 -> r.sum(y, r.ix & 255);
            case 0xDD9C -> r.sum(y, r.ix >> 8);
            case 0xDD21 -> r.ix = fetchWord();
            case 0xDDE1 -> r.ix = pop();
            case 0xDDE5 -> push(r.ix);
            case 0xFD21 -> r.iy = fetchWord();
            case 0xFDE1 -> r.iy = pop();
            case 0xFDE5 -> push(r.iy);
            case 0xFDE9 -> pc = r.iy;
            case 0xED43, 0xED53, 0xED73 -> pokeWord(fetchWord(), r.pair(y >> 1));
            case 0xED4B, 0xED5B -> r.setPair(y >> 1, peekWord(fetchWord()));
            case 0xED42 -> r.setHlAndFlags(r.pair(HL) - r.pair(BC) - (r.flags & CARRY));
            case 0xED4A -> r.setHlAndFlags(r.pair(HL) + r.pair(BC) + (r.flags & CARRY));
            case 0xED4F -> {} // ld r,a
            case 0xED57 -> r.flags &= CARRY; // ld a,i: interrupts are off
            case 0xED68, 0xED78 -> main[op == 0xED68 ? L : A] = 255; // no interface answers
            case 0xED67 -> rotateDigits();
            case 0xEDA0, 0xEDB0 -> copyByte(op);
            case 0xCB01, 0xCB12, 0xCB18, 0xCB19, 0xCB23, 0xCB38, 0xCB3F ->
                main[op & 7] = r.counted(r.rotated(y, main[op & 7]));
            case 0xCB78, 0xCB7B, 0xCB7C -> r.flags = (r.flags & CARRY) | (main[op & 7] < 128 ? ZERO : 0);
            case 0xCBB9, 0xCBBB -> main[op & 7] &= 127;
            case 0xCBFB -> main[op & 7] |= 128;
            default -> throw unknown(op);
        }
    }

    private IllegalStateException unknown(int op) {
        return new IllegalStateException("no instruction has the opcode " + Integer.toHexString(op) + ", before " + pc);
    }

    private int get(int register) {
        return register == MEMORY ? peek(r.pair(HL)) : main[register];
    }

    private void set(int register, int value) {
        if (register == MEMORY) {
            poke(r.pair(HL), value);
        } else {
            main[register] = value;
        }
    }

    private void push(int value) {
        r.setPair(SP, r.sp - 2);
        pokeWord(r.sp, value);
    }

    private int pop() {
        int value = peekWord(r.sp);
        r.setPair(SP, r.sp + 2);
        return value;
    }

    private void jumpRelative(int op, boolean taken) {
        int distance = (byte) fetch();
        if (taken) {
            pc += distance;
            time += EXTRA_IF_TAKEN[op];
        }
    }

    private void callIf(int op, boolean taken) {
        int target = fetchWord();
        if (taken) {
            push(pc);
            pc = target;
            time += EXTRA_IF_TAKEN[op];
        }
    }

    private void returnIf(int op, boolean taken) {
        if (taken) {
            pc = pop();
            time += EXTRA_IF_TAKEN[op];
        }
    }

    private void copyByte(int op) {
        poke(r.pair(DE), peek(r.pair(HL)));
        r.setPair(DE, r.pair(DE) + 1);
        r.setPair(HL, r.pair(HL) + 1);
        r.setPair(BC, r.pair(BC) - 1);
        boolean more = r.pair(BC) != 0;
        r.flags = (r.flags & ~PARITY) | (more ? PARITY : 0);
        if (more && EXTRA_IF_TAKEN[op] > 0) {
            pc -= 2;
            time += EXTRA_IF_TAKEN[op];
        }
    }

    /** RRD, with no flags: the low four bits of A go into the top of (HL), and the bottom of that comes back. */
    private void rotateDigits() {
        int old = get(MEMORY);
        set(MEMORY, main[A] << 4 | old >> 4);
        main[A] = (main[A] & 0xF0) | (old & 0x0F);
    }

    private void usePort(boolean writes) {
        pc++;
        time += ula.delayAt(time);
        if (writes) {
            port.write(main[A]);
        } else {
            main[A] = 255;
        }
    }
}
