import java.nio.file.Files;
import java.nio.file.Path;

/** A steel cantilever, a metre long, with 18 kN at its tip. It stands in for your solver. */
class Simulate {
  public static void main(String[] args) throws Exception {
    String[] point = Files.readString(Path.of(args[0])).strip().split(" ");
    double width = Double.parseDouble(point[0]);
    double depth = Double.parseDouble(point[1]);
    double mass = 7.85e-3 * width * depth;
    double stress = 6 * 18e6 / (width * depth * depth);
    double deflection = 4 * 18e12 / (210e3 * width * depth * depth * depth);
    System.out.println(mass + " " + stress + " " + deflection);
  }
}
