package velour.ui.session;

import java.util.Optional;
import velour.audio.DeviceStatus;
import velour.audio.Heard;
import velour.audio.LivePlayer;
import velour.audio.SoundLine;
import velour.edit.Caret;
import velour.edit.Editor;
import velour.edit.Settings;
import velour.engine.Place;
import velour.engine.Renderer;
import velour.song.Song;

/** Play, stop, mute and solo; it keeps the player on the song being edited, and the caret on what is heard. */
public final class Transport {
    public final LivePlayer player;

    private final Editor editor;
    private final Settings settings;
    private final Devices devices;
    private final Runnable changed;
    private Song song;
    private Optional<Place> playing = Optional.empty();
    private LivePlayer.Span span = LivePlayer.Span.SONG;
    private DeviceStatus device;
    private boolean following = true;
    private boolean looping = true;
    private int mask = Renderer.ALL_CHANNELS;

    Transport(Editor editor, Settings settings, Devices devices, Runnable changed) {
        this.editor = editor;
        this.settings = settings;
        this.devices = devices;
        this.changed = changed;
        this.song = editor.song();
        this.player = new LivePlayer(song, opener(settings, devices));
        this.device = player.checkDevice();
        editor.listen(this::followEdits);
    }

    private static SoundLine.Opener opener(Settings settings, Devices devices) {
        String name = settings.get(Prefs.SOUND_DEVICE);
        int buffer = settings.get(Prefs.BUFFER);
        return () -> devices.open(name, buffer);
    }

    @SuppressWarnings("ReferenceEquality") // an edit always makes a new song
    private void followEdits() {
        if (editor.song() != song) {
            song = editor.song();
            player.setSong(song);
        }
    }

    /** Opens the device that the settings name. */
    public void reopenDevice() {
        player.reopen(opener(settings, devices));
    }

    public DeviceStatus device() {
        return device;
    }

    /** Returns the row that is being heard, while the song plays. */
    public Optional<Place> playing() {
        return playing;
    }

    /** Plays from a row of the caret's position. A device that had failed gets another try. */
    public void play(int row, LivePlayer.Span what) {
        if (!device.works()) {
            reopenDevice();
        }
        span = what;
        if (following) {
            editor.moveTo(editor.caret()); // drops the selection, which would hold the caret
        }
        player.play(new Place(editor.caret().position(), row), what);
        playing = Optional.empty();
        poll();
        changed.run();
    }

    public void stop() {
        player.stop();
        poll();
    }

    /** Moves the caret to an order position; playback that it follows goes there too. */
    public void goTo(int position) {
        editor.moveTo(editor.caret().atPosition(position));
        if (isFollowed() && playing.orElseThrow().position() != editor.caret().position()) {
            play(0, span);
        }
    }

    /** Returns the row that plays after one, jumps and breaks aside. */
    Caret rowAfter(Caret at) {
        Caret next = at.down(song, 1);
        if (next.row() > 0) {
            return next;
        }
        int following = next.position() == 0 ? Math.max(0, song.order().loop()) : next.position();
        return next.atPosition(span == LivePlayer.Span.PATTERN ? at.position() : following);
    }

    /** Tells whether the caret is riding on playback. It waits while there is a selection, which moving would drop. */
    public boolean isFollowed() {
        return following && playing.isPresent() && editor.selection().isEmpty();
    }

    public boolean isFollowing() {
        return following;
    }

    public void setFollowing(boolean on) {
        following = on;
        changed.run();
    }

    public boolean isLooping() {
        return looping;
    }

    public void setLooping(boolean on) {
        looping = on;
        player.setLooping(on);
        changed.run();
    }

    public boolean isMuted(int channel) {
        return ((mask >> channel) & 1) == 0;
    }

    public boolean isSolo(int channel) {
        return mask == 1 << channel;
    }

    public void toggleMute(int channel) {
        setMask(mask ^ (1 << channel));
    }

    public void toggleSolo(int channel) {
        setMask(isSolo(channel) ? Renderer.ALL_CHANNELS : 1 << channel);
    }

    public void unmuteAll() {
        setMask(Renderer.ALL_CHANNELS);
    }

    private void setMask(int value) {
        mask = value;
        player.setChannelMask(mask);
        changed.run();
    }

    void poll() {
        DeviceStatus status = player.checkDevice();
        Optional<Place> heard = player.heard().map(Heard::place);
        if (heard.equals(playing) && status.equals(device)) {
            return;
        }
        device = status;
        playing = heard;
        if (isFollowed()) {
            editor.moveTo(editor.caret()
                    .atPosition(heard.orElseThrow().position())
                    .atRow(heard.orElseThrow().row()));
        } else {
            changed.run();
        }
    }
}
