package velour.ui.session;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import velour.audio.LivePlayer;
import velour.audio.Synthesizers;
import velour.edit.Editor;
import velour.song.Song;
import velour.ui.kit.BackgroundWorker;
import velour.zx.Machine;
import velour.zx.ZxSong;

/** Whose voices are heard. For a Spectrum it compiles each edit in the background, while the song plays on. */
public final class SynthesizerSelector {
    /** The choices. */
    public enum MachineChoice {
        STUDIO("Studio", null),
        ZX_48K("ZX 48K", Machine.ZX48),
        ZX_128K("ZX 128K", Machine.ZX128);

        private final String title;
        private final @Nullable Machine machine;

        MachineChoice(String title, @Nullable Machine machine) {
            this.title = title;
            this.machine = machine;
        }

        public static MachineChoice of(Machine machine) {
            return machine == Machine.ZX48 ? ZX_48K : ZX_128K;
        }

        public String title() {
            return title;
        }

        public Optional<Machine> machine() {
            return Optional.ofNullable(machine);
        }
    }

    private final Editor editor;
    private final LivePlayer player;
    private final Runnable changed;
    private final BackgroundWorker compiler = new BackgroundWorker("zx-compile");
    private MachineChoice target = MachineChoice.STUDIO;
    private Song song;
    private Synthesizers synthesizers;
    private @Nullable ZxSong compiled;
    private String refusal = "";

    @SuppressWarnings("ReferenceEquality") // an edit always makes a new song
    SynthesizerSelector(Editor editor, LivePlayer player, Runnable changed) {
        this.editor = editor;
        this.player = player;
        this.changed = changed;
        this.song = editor.song();
        this.synthesizers = Synthesizers.studio(song);
        editor.listen(() -> {
            if (editor.song() != song) {
                update();
            }
        });
    }

    public MachineChoice target() {
        return target;
    }

    public void setTarget(MachineChoice chosen) {
        target = chosen;
        update();
        changed.run();
    }

    /** Returns the voices in use. */
    public Synthesizers synthesizers() {
        return synthesizers;
    }

    /** Returns the song as the chosen Spectrum plays it, once that is known. */
    public Optional<ZxSong> compiled() {
        return Optional.ofNullable(compiled);
    }

    /** Returns why the chosen Spectrum cannot play the song, in which case the studio does; empty if it can. */
    public String refusal() {
        return refusal;
    }

    private void update() {
        Song edited = editor.song();
        song = edited;
        Optional<Machine> machine = target.machine();
        if (machine.isEmpty()) {
            compiler.forget();
            use(null, "");
            return;
        }
        compiler.run(
                () -> ZxSong.compile(edited, machine.get()),
                result -> {
                    use(result, "");
                    changed.run();
                },
                message -> {
                    use(null, message);
                    changed.run();
                });
    }

    private void use(@Nullable ZxSong result, String problem) {
        compiled = result;
        refusal = problem;
        synthesizers =
                result == null ? Synthesizers.studio(song) : new Synthesizers(result.sound(), result.auditionSound());
        player.setSynthesizers(synthesizers);
    }
}
