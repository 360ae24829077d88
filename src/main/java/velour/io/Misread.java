package velour.io;

/** A fault at a line of a JSON file, on its way to becoming a {@link FileProblem}. */
final class Misread extends RuntimeException {
    private final int line;
    private final String problem;

    Misread(int line, String problem) {
        super(problem);
        this.line = line;
        this.problem = problem;
    }

    /** Returns the same fault, with the part of the song that it is in. */
    Misread within(String part) {
        return new Misread(line, part + (problem.matches("(?s)(row|channel) \\d.*") ? ", " : ": ") + problem);
    }

    FileProblem in(Object file) {
        return new FileProblem(file, "line " + line + ": " + problem);
    }
}
