package org.mayday.tests.promises;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.mayday.du.Units;
import org.mayday.ops.Main;
import org.yaml.snakeyaml.Yaml;
import picocli.CommandLine;

/** Lists what this build offers, an entry to a line. */
final class CurrentInterfaces {
    private static final Pattern COMPONENT = Pattern.compile(
            "<(?:library|event-definition|profile-spec|resource-adaptor-type|resource-adaptor|sbb|service)(?: [^>]*)?>\\s*"
                    + "<([a-z-]+)-name>(.*?)</\\1-name>\\s*<\\1-vendor>(.*?)</\\1-vendor>\\s*<\\1-version>(.*?)<");
    private static final Pattern ENTITY = Pattern.compile("(entity-name|ra-link name)=\"(.*?)\"");
    private static final Pattern CMP_INTERFACE =
            Pattern.compile("(?s)<profile-spec-name>(.*?)<.*?<profile-cmp-interface-name>(.*?)<");

    private CurrentInterfaces() {}

    /** Each command, and each of its options. */
    static Set<String> commands() {
        Set<String> entries = new TreeSet<>();
        addCommand("mayday", Main.commandLine(), entries);
        return entries;
    }

    private static void addCommand(String words, CommandLine command, Set<String> entries) {
        entries.add(words);
        command.getCommandSpec().optionsMap().keySet().forEach(option -> entries.add(words + " " + option));
        command.getSubcommands().forEach((name, subcommand) -> addCommand(words + " " + name, subcommand, entries));
    }

    /** The DU's files, its component IDs, entities and links, and the attributes of its profile specifications. */
    static Set<String> components() throws IOException, ClassNotFoundException {
        Set<String> entries = new TreeSet<>();
        for (Path unit : List.of(Units.core(), Units.services())) {
            entries.add("file " + unit.getFileName());
            for (String text : filesIn(Files.readAllBytes(unit), ".xml")) {
                String xml = text.replaceAll("(?s)<!--.*?-->|<description>.*?</description>", "");
                COMPONENT
                        .matcher(xml)
                        .results()
                        .forEach(id ->
                                entries.add(String.join(" ", id.group(1), id.group(2), id.group(3), id.group(4))));
                ENTITY.matcher(xml).results().forEach(name -> entries.add(name.group(1) + " " + name.group(2)));
                if (xml.contains("<profile-spec-jar>")) {
                    addAttributes(xml, entries);
                }
            }
        }
        return entries;
    }

    private static void addAttributes(String descriptor, Set<String> entries) throws ClassNotFoundException {
        Matcher specification = CMP_INTERFACE.matcher(descriptor);
        while (specification.find()) {
            Class<?> type = Class.forName(specification.group(2));
            // Restcomm names its database table after this.
            entries.add("cmp-interface " + specification.group(1) + " " + type.getSimpleName());
            for (Method method : type.getMethods()) {
                if (method.getName().startsWith("get")) {
                    entries.add(String.join(
                            " ",
                            "attribute",
                            specification.group(1),
                            method.getName().substring(3),
                            method.getReturnType().getSimpleName()));
                }
            }
        }
    }

    /** The texts of an archive's files with that ending, and of those in the jars inside it. */
    static List<String> filesIn(byte[] archive, String ending) throws IOException {
        List<String> texts = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().endsWith(".jar")) {
                    texts.addAll(filesIn(zip.readAllBytes(), ending));
                } else if (entry.getName().endsWith(ending)) {
                    texts.add(new String(zip.readAllBytes(), UTF_8));
                }
            }
        }
        return texts;
    }

    /** The public classes of org.mayday.ims, and their public members, without the package's prefix. */
    static Set<String> ims() {
        Set<String> entries = new TreeSet<>();
        for (JavaClass imported : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.mayday.ims")) {
            Class<?> type = imported.reflect();
            if (Modifier.isPublic(type.getModifiers())) {
                String name = type.getName().substring("org.mayday.ims.".length());
                entries.add(name);
                Stream.<Member[]>of(type.getFields(), type.getConstructors(), type.getMethods())
                        .flatMap(Stream::of)
                        .filter(member -> member.getDeclaringClass().getName().startsWith("org.mayday."))
                        .forEach(member -> entries.add(name + " " + signature(member)));
            }
        }
        return entries;
    }

    private static String signature(Member member) {
        if (member instanceof Field field) {
            return field.getName() + " " + field.getType().getSimpleName();
        }
        String parameters = Stream.of(((Executable) member).getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(",", "(", ")"));
        return member instanceof Method method
                ? method.getName() + parameters + " " + method.getReturnType().getSimpleName()
                : "new" + parameters;
    }

    /** The routes of an OpenAPI description, with their parameters, statuses and fields. */
    static Set<String> api(String description) {
        Map<?, ?> document = new Yaml().load(description);
        Set<String> entries = new TreeSet<>();
        ((Map<?, ?>) document.get("paths")).forEach((path, item) -> addApi(path.toString(), item, document, entries));
        return entries;
    }

    private static void addApi(String place, Object node, Map<?, ?> document, Set<String> entries) {
        if (node instanceof List<?> list) {
            list.forEach(element -> addApi(place, element, document, entries));
        } else if (node instanceof Map<?, ?> map) {
            if (map.get("$ref") instanceof String reference) {
                Object target = document;
                for (String key : reference.substring(2).split("/")) {
                    target = ((Map<?, ?>) target).get(key);
                }
                addApi(place, target, document, entries);
            } else if (map.get("in") instanceof String && map.get("name") instanceof String parameter) {
                entries.add(place + " ?" + parameter);
            } else {
                map.forEach((key, value) -> addApiPart(place, key.toString(), value, document, entries));
            }
        }
    }

    private static void addApiPart(String place, String key, Object value, Map<?, ?> document, Set<String> entries) {
        switch (key) {
            case "get", "put", "post", "patch", "delete" -> {
                entries.add(place + " " + key);
                addApi(place + " " + key, value, document, entries);
            }
            case "properties", "responses" ->
                ((Map<?, ?>) value).forEach((name, part) -> {
                    // Every route has the same refusal, which one entry holds.
                    String inner = name.equals("default") ? "refusal" : place + " " + name;
                    entries.add(inner);
                    addApi(inner, part, document, entries);
                });
            default -> addApi(place, value, document, entries);
        }
    }
}
