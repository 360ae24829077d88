package velour.machine.spectrum;

import java.util.Optional;
import velour.machine.OneBitMachine;
import velour.zx.GameOptions;
import velour.zx.Player;
import velour.zx.ZxProgram;

/**
 * The export options that only a Spectrum's programs take.
 *
 * @param player empty to give a song the engine, and a stream the stream player
 * @param origin the program's address
 * @param game how it treats the game that calls it
 */
public record SpectrumOptions(Optional<Player> player, int origin, GameOptions game) {
    public static final SpectrumOptions DEFAULT =
            new SpectrumOptions(Optional.empty(), ZxProgram.LOWEST_ORIGIN, GameOptions.defaults());

    public SpectrumOptions withPlayer(Player chosen) {
        return new SpectrumOptions(Optional.of(chosen), origin, game);
    }

    public SpectrumOptions withOrigin(int address) {
        ZxProgram.checkOrigin(address);
        return new SpectrumOptions(player, address, game);
    }

    /** Takes an address in decimal, or in hex after {@code 0x}, {@code $} or {@code #}. */
    public SpectrumOptions withOrigin(String address) {
        return withOrigin(ZxProgram.parseOrigin(address));
    }

    public SpectrumOptions withGame(GameOptions chosen) {
        return new SpectrumOptions(player, origin, chosen);
    }

    /** Gives a machine these options if it is a Spectrum, and returns any other as it is. */
    public OneBitMachine applyTo(OneBitMachine machine) {
        return machine instanceof SpectrumMachine spectrum ? new SpectrumMachine(spectrum.model(), this) : machine;
    }
}
