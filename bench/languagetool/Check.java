import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import org.languagetool.*;
import org.languagetool.markup.AnnotatedTextBuilder;
import org.languagetool.rules.RuleMatch;

/**
 * LanguageTool with its defaults. A line in is a post: its dialect, then for each part "kind:source:reading" in
 * Base64, with T for text and M for markup. A line out is its findings, each as "start:end:first suggestion".
 */
public class Check {
  static String plain(String base64) {
    return new String(Base64.getDecoder().decode(base64), StandardCharsets.UTF_8);
  }

  public static void main(String[] args) throws IOException {
    Map<String, JLanguageTool> tools = new HashMap<>();
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      String[] fields = line.split(" ");
      AnnotatedTextBuilder post = new AnnotatedTextBuilder();
      for (int at = 1; at < fields.length; at++) {
        String[] part = fields[at].split(":", -1);
        if (part[0].equals("T")) post.addText(plain(part[1]));
        else post.addMarkup(plain(part[1]), plain(part[2]));
      }
      JLanguageTool tool = tools.computeIfAbsent(fields[0], code -> new JLanguageTool(Languages.getLanguageForShortCode(code)));
      StringJoiner found = new StringJoiner(" ", "found ", "");
      for (RuleMatch match : tool.check(post.build())) {
        List<String> fixes = match.getSuggestedReplacements();
        String first = fixes.isEmpty() ? "-" : Base64.getEncoder().encodeToString(fixes.get(0).getBytes(StandardCharsets.UTF_8));
        found.add(match.getFromPos() + ":" + match.getToPos() + ":" + first);
      }
      System.out.println(found);
    }
  }
}
