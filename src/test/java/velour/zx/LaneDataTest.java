package velour.zx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import velour.song.Channel;
import velour.song.Instrument;
import velour.song.Macro;
import velour.song.MacroType;
import velour.song.Mix;
import velour.song.Notes;
import velour.song.Order;
import velour.song.Patch;
import velour.song.Pattern;
import velour.song.Song;
import velour.song.Timing;
import velour.song.VoiceParameters;
import velour.song.VoiceType;
import velour.testing.Songs;
import velour.zx.player.EngineCode;
import velour.zx.player.PulseSource;
import velour.zx.player.RecordLayout;
import velour.zx.player.Slot;
import velour.zx.score.OscillatorSetting;
import velour.zx.z80.Binary;
import velour.zx.z80.Cpu;

/** However lanes are packed, with notes or phrases, each tick leaves the score's settings in the engine's records. */
class LaneDataTest {
    private static final int SONGS = Integer.getInteger("velour.songs", 40);

    /** Where {@link Slot#HOPS} lies in a record. */
    private static final int FIRST_SLOT = 4;

    private static final List<Instrument> INSTRUMENTS = List.of(
            Songs.SQUARE,
            Instrument.of("", Patch.of(VoiceType.RING)),
            ZxSongs.instrument(Patch.of(VoiceType.PULSE), "15 8 0")
                    .withMacro(MacroType.ARPEGGIO, Macro.parse("0 -9 -18")),
            ZxSongs.instrument(Patch.of(VoiceType.CTRN).with(VoiceParameters.PULSE_WIDTH, 150.0), "15 8 0"),
            ZxSongs.instrument(Patch.of(VoiceType.COVN), "15 0"));

    /** Returns rows in which a channel plays a few pitches, from a lowest one, on some instruments. */
    private static List<String> part(Random random, int rows, int lowest, int pitches, String end, int... instruments) {
        return Stream.generate(() -> switch (random.nextInt(6)) {
                    case 0 -> "...";
                    case 1 -> "OFF";
                    default ->
                        Notes.name(lowest + 2 * random.nextInt(pitches)) + " 0"
                                + instruments[random.nextInt(instruments.length)] + " " + end;
                })
                .limit(rows)
                .toList();
    }

    private static Song song(List<List<String>> parts, int speed) {
        String[] rows = IntStream.range(0, parts.get(0).size())
                .mapToObj(row -> parts.stream().map(part -> part.get(row)).collect(Collectors.joining("|")))
                .toArray(String[]::new);
        return Song.of(INSTRUMENTS, List.of(Pattern.of(rows))).withTiming(new Timing(96_000, 50, List.of(speed)));
    }

    /** Returns a tune with few different notes: loud or quiet, low or high, legato or not, with noise among them or not. */
    private static Song randomTune(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<List<String>> parts = new ArrayList<>();
        for (int channel = 1 + random.nextInt(3); channel > 0; channel--) {
            String end = (random.nextBoolean() ? "F" : "3") + (random.nextInt(3) == 0 ? " EA01" : "");
            int[] instruments = random.nextInt(4) == 0 ? new int[] {0, 0, 0, 2, 4} : new int[] {0};
            parts.add(part(random, 64, 6 + random.nextInt(50), 5, end, instruments));
        }
        return song(parts, 1 + random.nextInt(9)).withOrder(Order.of(0).withLoop(random.nextInt(2) - 1));
    }

    @Test
    void everyTickLeavesItsSettingsInTheRecords() {
        Set<Integer> entrySizes = new HashSet<>();
        for (int seed = 0; seed < SONGS; seed++) {
            ZxSong compiled = ZxSong.compile(seed % 4 == 3 ? ZxSongs.random(seed) : randomTune(seed), Machine.ZX48);
            if (compiled.bytesFree() >= 0) {
                Binary program = compiled.code.assemble(0x8000);
                assertSettings(compiled, program, "song " + seed);
                if (program.has("notes")) {
                    int bytes = program.valueOf("notes_end") - program.valueOf("notes");
                    entrySizes.add(bytes / program.valueOf("sequencer_note_count"));
                }
            }
        }
        assertThat(entrySizes).as("the formats of note tables that were tried").containsExactlyInAnyOrder(4, 5, 6);
    }

    private static void assertSettings(ZxSong compiled, Binary program, String what) {
        Cpu cpu = new Cpu(program, Machine.ZX48.ula, value -> {});
        cpu.call(program.origin(), 0, 0x7000);
        int tickAddress = program.valueOf(EngineCode.TICK);
        cpu.run(Long.MAX_VALUE, tickAddress);
        int ticks = compiled.score.ticks();
        for (int played = 0, tick = 0; played < (compiled.score.loops() ? 2 : 1) * ticks; played++) {
            cpu.run(Long.MAX_VALUE, tickAddress);
            for (int i = 0; i < compiled.score.lanes().size(); i++) {
                OscillatorSetting setting = compiled.score.lanes().get(i).get(tick);
                int slots = program.valueOf(RecordLayout.record(i)) + FIRST_SLOT;
                for (Slot slot : slotsThatMatter(setting, compiled.score.spec().hasSources())) {
                    if (cpu.peek(slots + slot.index()) != setting.get(slot)) {
                        assertThat(cpu.peek(slots + slot.index()))
                                .as("%s, oscillator %d, tick %d, %s", what, i, played, slot)
                                .isEqualTo(setting.get(slot));
                    }
                }
            }
            tick = tick + 1 < ticks ? tick + 1 : compiled.score.loopTick();
        }
    }

    /** A pulse list sets the width itself. */
    private static List<Slot> slotsThatMatter(OscillatorSetting setting, boolean sources) {
        Slot first = setting.has(PulseSource.LIST) ? Slot.PERIOD_LOW : Slot.HIGH_HOPS;
        Slot last = sources ? Slot.SOURCE : Slot.LOW_HOPS;
        return setting.isSilent()
                ? List.of(Slot.WIDTH)
                : IntStream.rangeClosed(first.index(), last.index())
                        .mapToObj(Slot::at)
                        .toList();
    }

    @Test
    void notesFromTheTableStartOnTimeAndLegatoOnesKeepTheirPeriod() {
        Random random = new Random(1);
        List<List<String>> parts = List.of(part(random, 48, 12, 3, "3", 0), part(random, 48, 14, 3, "3 EA01", 0));
        Song song = song(parts, 12);
        ZxSong compiled = ZxSong.compile(song, Machine.ZX48);
        assertThat(compiled.code.assemble(0x8000).has("sequencer_note_first_legato"))
                .isTrue();
        assertThat(NoteCheck.assertFollows(song, compiled, 0, "low notes")).isGreaterThan(50);
        long[] edges = Sounds.edges(compiled.stream(0, 2));
        double shortestPeriod = compiled.stream(0, 2).bitRate() / Notes.frequency(18);
        for (int i = 2; i < edges.length; i += 2) {
            assertThat((double) edges[i] - edges[i - 2]).as("pulse %d", i / 2).isGreaterThan(0.95 * shortestPeriod);
        }
    }

    /** A bass, a lead of two detuned pulses and drums that cut in, as Beepola's Phaser1 plays in about 1,200 bytes. */
    @Test
    void aGameTuneOf96RowsWithNoRepeatsIsSmall() {
        Random random = new Random(2);
        List<List<String>> parts = List.of(
                part(random, 96, 36, 5, "4", 0),
                part(random, 96, 48, 8, "4 EA01", 1),
                part(random, 96, 50, 2, "F", 2, 3));
        Song song = song(parts, 7)
                .withChannel(2, Channel.named("").withMix(Mix.REPLACE))
                .withOrder(Order.of(0).withLoop(0));
        assertThat(ZxSong.compile(song, Machine.ZX48).bytes()).isLessThanOrEqualTo(1420);
    }
}
