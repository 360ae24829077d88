package velour.ui.session;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import velour.audio.LivePlayer;
import velour.edit.Editor;
import velour.engine.Renderer;
import velour.machine.CompiledSong;
import velour.machine.OneBitMachine;
import velour.machine.Synthesizers;
import velour.song.Song;
import velour.ui.kit.BackgroundWorker;

/** Gives the player the studio's synthesizers or a machine's. For a machine it compiles each edit in the background. */
public final class SynthesizerSelector {
    private final Editor editor;
    private final LivePlayer player;
    private final Runnable changed;
    private final BackgroundWorker compiler = new BackgroundWorker("machine-compile");
    private MachineChoice target = MachineChoice.STUDIO;
    private Song song;
    private Synthesizers synthesizers;
    private @Nullable CompiledSong compiled;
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

    /** Returns the song as the chosen machine plays it, once that is known. */
    public Optional<CompiledSong> compiled() {
        return Optional.ofNullable(compiled);
    }

    /** Returns why the chosen machine cannot play the song, in which case the studio does; empty if it can. */
    public String refusal() {
        return refusal;
    }

    private void update() {
        Song edited = editor.song();
        song = edited;
        Optional<OneBitMachine> machine = target.machine();
        if (machine.isEmpty()) {
            compiler.forget();
            use(null, "");
            return;
        }
        compiler.run(
                () -> machine.get().compile(edited, Renderer.ALL_CHANNELS),
                result -> {
                    use(result, "");
                    changed.run();
                },
                message -> {
                    use(null, message);
                    changed.run();
                });
    }

    private void use(@Nullable CompiledSong result, String problem) {
        compiled = result;
        refusal = problem;
        synthesizers = result == null ? Synthesizers.studio(song) : result.synthesizers();
        player.setSynthesizers(synthesizers);
    }
}
