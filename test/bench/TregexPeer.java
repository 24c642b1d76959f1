import edu.stanford.nlp.trees.LabeledScoredTreeFactory;
import edu.stanford.nlp.trees.PennTreeReader;
import edu.stanford.nlp.trees.Tree;
import edu.stanford.nlp.trees.tregex.TregexMatcher;
import edu.stanford.nlp.trees.tregex.TregexPattern;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Takes a file of trees, a file of patterns and a number of runs. Prints each pattern's count and median CPU ms. */
public class TregexPeer {
  public static void main(String[] args) throws Exception {
    List<Tree> trees = new ArrayList<>();
    var reader = new PennTreeReader(Files.newBufferedReader(Path.of(args[0])), new LabeledScoredTreeFactory());
    for (Tree tree = reader.readTree(); tree != null; tree = reader.readTree()) trees.add(tree);
    var clock = ManagementFactory.getThreadMXBean();
    double[] times = new double[Integer.parseInt(args[2])];
    for (String text : Files.readAllLines(Path.of(args[1]))) {
      int count = 0;
      for (int run = 0; run < times.length; run++) {
        long started = clock.getCurrentThreadCpuTime();
        TregexPattern pattern = TregexPattern.compile(text);
        count = 0;
        for (Tree tree : trees) {
          TregexMatcher matcher = pattern.matcher(tree);
          while (matcher.findNextMatchingNode()) count++;
        }
        times[run] = (clock.getCurrentThreadCpuTime() - started) / 1e6;
      }
      Arrays.sort(times);
      System.out.println(count + "\t" + times[times.length / 2]);
    }
  }
}
