package velour.zx.z80;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import velour.testing.Tools;

class CodeTest {
    @TempDir
    Path folder;

    @Test
    void pasmoAssemblesEveryInstructionToTheSameBytes() throws Exception {
        Tools.require("pasmo");
        Code code = new Code();
        for (Instruction instruction : Instruction.all()) {
            code.add(
                    "",
                    instruction.form().replace("N", "201").replace("W", "51966").replace("E", "$+5"));
        }
        Path source = Files.writeString(
                folder.resolve("all.asm"), " org 40000\n" + SourceWriter.write(code, Syntax.PASMO, "x"));
        Tools.Result result = Tools.run("pasmo", source, folder.resolve("all.bin"));
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(folder.resolve("all.bin"))
                .hasBinaryContent(code.assemble(40_000).bytes());
    }

    @Test
    void aPadWaitsAsLongAsItIsAskedTo() {
        IntStream.range(0, 100).filter(Code::canWait).forEach(tStates -> {
            Code code = new Code();
            code.add("", "@in: : ld ix,0 : pad @wait : @out:");
            code.fill("wait", List.of("cpl"), tStates);
            assertThat(new PathTimer(code).through("in", "out")).isEqualTo(14 + 4 + tStates);
        });
    }

    @Test
    void eachWayThroughAStretchGivesItsCost() {
        Code code = new Code();
        code.add(
                "",
                "begin : jr z,@short : ld de,@long_cost : jr @out : @short: : ld de,@short_cost : @out: : nop : end");
        assertThat(new PathTimer(code).costs(Ula.AY_PLAYER))
                .isEqualTo(Map.of("long_cost", 7.0 + 10 + 12 + 4, "short_cost", 12.0 + 10 + 4));
        Code uneven = new Code();
        uneven.add("", "begin : ld de,@only_cost : jr z,@out : ld ix,0 : @out: : end");
        assertThatThrownBy(() -> new PathTimer(uneven).costs(Ula.ZX48)).hasMessageContaining("only_cost differ");
    }

    @Test
    void mistakesInCodeAreCaught() {
        assertThatThrownBy(() -> new Code().add("", "add de,hl")).hasMessageContaining("no such instruction");
        Code far = new Code();
        far.add("", "jr @far");
        far.bytes(new byte[128]);
        far.add("", "@far:");
        assertThatThrownBy(() -> far.assemble(0)).hasMessageContaining("out of reach");
    }
}
