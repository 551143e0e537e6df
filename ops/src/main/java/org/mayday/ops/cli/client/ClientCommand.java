package org.mayday.ops.cli.client;

import io.vertx.core.json.Json;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Printable;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.ra.config.ProblemJson;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that speaks to a node, and prints its answer for people or as JSON. */
public abstract class ClientCommand implements Callable<Integer> {
    private static final int WIDEST_CELL = 60;

    @Option(names = "--json", order = 100, description = "Prints JSON, refusals included.")
    boolean json;

    @Mixin
    NodeOptions node = new NodeOptions();

    @Spec
    @Nullable
    CommandSpec spec;

    /** Returns the exit code. */
    abstract int run();

    @Override
    public final Integer call() {
        try {
            return run();
        } catch (RefusedException refused) {
            complain(refused.answer);
            return CommandException.REFUSED;
        } catch (InvalidTableException refused) {
            complain(ProblemJson.of(refused));
            return CommandException.REFUSED;
        } catch (TableTooLargeException refused) {
            complain(new JsonObject().put("error", refused.getMessage()));
            return CommandException.REFUSED;
        } catch (CommandException failure) {
            complain(new JsonObject().put("error", failure.getMessage()));
            return failure.exitCode();
        } finally {
            out().flush();
            err().flush();
        }
    }

    private void complain(JsonObject refusal) {
        List<String> causes = new ArrayList<>();
        objects(refusal.getJsonArray("problems", new JsonArray()))
                .forEach(problem -> causes.add(problem.getString("text")));
        long unnamed = refusal.getLong("total", 0L) - causes.size();
        if (unnamed > 0) {
            causes.add("and " + unnamed + " more; " + refusal.getLong("total") + " problems in all");
        }
        if (causes.isEmpty()) {
            causes.add(String.valueOf(refusal.getString("error")));
        }
        show(refusal, () -> causes.forEach(cause -> err().println("mayday: " + Printable.of(cause))));
    }

    /** Asks for a list, and says so if the node has more. */
    JsonArray list(NodeAddress address) {
        AdminClient client = node.connect();
        JsonArray list = client.array(address);
        if (client.wasCutShort()) {
            err().println("Only the first " + list.size() + " are listed; see --limit.");
        }
        return list;
    }

    void show(Object answer, Runnable forPeople) {
        if (json) {
            out().println(Json.encodePrettily(answer));
        } else {
            forPeople.run();
        }
    }

    void say(String line) {
        out().println(Printable.of(line));
    }

    /** Prints these members of each object in columns. */
    void table(JsonArray objects, List<String> members) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(members);
        objects(objects)
                .forEach(object -> rows.add(members.stream()
                        .map(member -> cell(object.getValue(member)))
                        .toList()));
        int[] widths = IntStream.range(0, members.size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(row.get(column))
                        .append(" ".repeat(widths[column] - row.get(column).length() + 2));
            }
            say(line.toString().stripTrailing());
        }
    }

    private static String cell(@Nullable Object value) {
        String text = value instanceof JsonArray list ? words(list, " ") : Objects.toString(value, "");
        return text.length() > WIDEST_CELL ? text.substring(0, WIDEST_CELL - 3) + "..." : text;
    }

    static String words(JsonArray list, String between) {
        return list.stream().map(String::valueOf).collect(Collectors.joining(between));
    }

    static List<JsonObject> objects(JsonArray list) {
        return IntStream.range(0, list.size()).mapToObj(list::getJsonObject).toList();
    }

    PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }
}
