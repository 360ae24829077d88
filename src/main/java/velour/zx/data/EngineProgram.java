package velour.zx.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import velour.zx.player.CallOptions;
import velour.zx.player.EngineCode;
import velour.zx.player.EngineSpec;
import velour.zx.player.EntryCode;
import velour.zx.player.Feature;
import velour.zx.player.PlayerCode;
import velour.zx.player.SequencerSpec;
import velour.zx.score.PulseLists;
import velour.zx.score.Score;
import velour.zx.z80.Code;
import velour.zx.z80.Expression;
import velour.zx.z80.Ula;

/** The engine with the scores that it plays, which all have the same oscillators. */
public final class EngineProgram implements PlayerCode {
    private final List<Score> scores;
    private final Ula ula;
    private final boolean stopsOnlyLoops;
    private final EngineSpec spec;
    private final OptionalInt fixedTick;
    private final LaneData data;
    private final double[] laneBytes;

    /** Packs some scores. In a bank, input stops only those that loop. */
    public EngineProgram(List<Score> scores, Ula ula, boolean stopsOnlyLoops) {
        this.scores = scores;
        this.ula = ula;
        this.stopsOnlyLoops = stopsOnlyLoops;
        this.spec = specForAll(scores);
        LanePacker packer = new LanePacker(scores, spec);
        this.fixedTick = packer.fixedTick;
        this.data = packer.pack(tried -> codeBytes(spec, tried));
        this.laneBytes = data.laneBytes();
    }

    private static EngineSpec specForAll(List<Score> scores) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        int held = 0;
        for (Score score : scores) {
            features.addAll(score.spec().features());
            for (int i = 0; i < score.spec().count(); i++) {
                held |= score.spec().oscillators().get(i).holds() ? 1 << i : 0;
            }
        }
        return scores.get(0).plan().spec(features, held, scores.get(0).spec().seed());
    }

    /** Returns one of its scores as a piece of a program. */
    public EntryCode.PieceEntry piece(int score) {
        return new EntryCode.PieceEntry(this, "song" + score);
    }

    /** Returns the bytes of each lane of a score, with its part of the phrases that lanes share. */
    public double[] laneBytes(int score) {
        return Arrays.copyOfRange(laneBytes, score * spec.count(), (score + 1) * spec.count());
    }

    /** Returns the bytes of a score's pulse lists. */
    public int listBytes(int score) {
        return scores.get(score).lists().size() * spec.listEntryBytes();
    }

    /** Returns the bytes of code and record that one oscillator adds. */
    public int oscillatorBytes(int oscillator) {
        List<EngineSpec.OscillatorSpec> more = new ArrayList<>(spec.oscillators());
        EngineSpec.OscillatorSpec last = more.get(more.size() - 1);
        more.add(new EngineSpec.OscillatorSpec(
                last.group(), last.ored(), more.get(oscillator).holds()));
        return codeBytes(new EngineSpec(more, spec.features(), 0)) - codeBytes(spec);
    }

    /** Returns the bytes of an engine's code and records, with this one's commands. */
    public int codeBytes(EngineSpec other) {
        return codeBytes(other, data);
    }

    private int codeBytes(EngineSpec other, LaneData lanes) {
        Code code = new Code();
        new EngineCode(other, sequencer(lanes), false, ula).write(code, CallOptions.PLAIN, 0);
        return code.size();
    }

    private SequencerSpec sequencer(LaneData lanes) {
        return new SequencerSpec(lanes.commandSet(), lanes.depth(), fixedTick);
    }

    @Override
    public String scope() {
        return EngineCode.SCOPE;
    }

    @Override
    public boolean usesAllRegisters() {
        return true;
    }

    @Override
    public void write(Code code, CallOptions options, int overhead) {
        long looping = scores.stream().filter(Score::loops).count();
        boolean switched = stopsOnlyLoops && looping > 0 && looping < scores.size();
        CallOptions heeded = stopsOnlyLoops && looping == 0 ? options.unstoppable() : options;
        new EngineCode(spec, sequencer(data), switched, ula).write(code, heeded, overhead);
        code.comment("For each song, the address of each oscillator's lane");
        writeHeaders(code, false);
        code.label("looping");
        writeHeaders(code, true);
        code.comment("Lanes: the commands that set an oscillator, tick by tick");
        for (int score = 0; score < scores.size(); score++) {
            for (int i = 0; i < spec.count(); i++) {
                data.writeLane(code, score * spec.count() + i, lane(score, i), i == 0);
            }
        }
        data.writeShared(code);
        if (spec.has(Feature.LISTS)) {
            code.comment("Pulse lists: for each pulse, the gap before it and its width");
            code.label("lists");
            scores.forEach(score -> code.bytes(bytes(score.lists())));
        }
    }

    private void writeHeaders(Code code, boolean loops) {
        for (int score = 0; score < scores.size(); score++) {
            if (scores.get(score).loops() == loops) {
                code.label(piece(score).label());
                for (int i = 0; i < spec.count(); i++) {
                    code.word(Expression.of(lane(score, i)));
                }
            }
        }
    }

    private String lane(int score, int oscillator) {
        return Code.name(piece(score).label(), "lane" + oscillator);
    }

    private byte[] bytes(PulseLists lists) {
        int each = spec.listEntryBytes();
        byte[] bytes = new byte[lists.size() * each];
        IntStream.range(0, bytes.length).forEach(i -> bytes[i] = (byte) lists.get(i / each, i % each));
        return bytes;
    }
}
