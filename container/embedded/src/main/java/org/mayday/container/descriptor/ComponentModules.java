package org.mayday.container.descriptor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import javax.slee.management.DeploymentException;
import org.jboss.modules.DependencySpec;
import org.jboss.modules.Module;
import org.jboss.modules.ModuleDependencySpecBuilder;
import org.jboss.modules.ModuleLoadException;
import org.jboss.modules.ModuleLoader;
import org.jboss.modules.ModuleSpec;
import org.jboss.modules.ResourceLoader;
import org.jboss.modules.ResourceLoaderSpec;
import org.jboss.modules.ResourceLoaders;
import org.jboss.modules.filter.PathFilters;
import org.jspecify.annotations.Nullable;

/**
 * Loads each component jar as a JBoss module. As on Restcomm, a class is looked for in the SLEE, then in the components
 * that the jar's descriptor refers to, directly or through others, and then in the jar.
 */
public final class ComponentModules extends ModuleLoader {
    /** Points a component's InitialContext at its environment, and leaves the host's JNDI alone. */
    private static final String JNDI_PROPERTIES =
            "java.naming.factory.initial=org.mayday.container.naming.ComponentEnvironment";

    private final HostClasses host;
    private final Map<ComponentKey, ComponentJar> jarsByComponent = new HashMap<>();
    private final Map<String, ModuleSpec> specifications = new ConcurrentHashMap<>();
    private final Map<ComponentJar, List<ResourceLoader>> openFiles = new HashMap<>();

    public ComponentModules(List<String> sharedPackages) {
        host = new HostClasses(sharedPackages);
    }

    public void load(DeployableUnit unit) throws DeploymentException, IOException {
        for (ComponentJar jar : unit.jars()) {
            for (DescriptorElement component : jar.components()) {
                ComponentKey key = ComponentKey.of(jar.kind(), component);
                if (jarsByComponent.putIfAbsent(key, jar) != null) {
                    throw component.refusal(key + " is installed already");
                }
            }
        }
        Path generated = Files.createDirectory(unit.folder().resolve("generated"));
        Files.writeString(generated.resolve("jndi.properties"), JNDI_PROPERTIES);
        for (ComponentJar jar : unit.jars()) {
            specifications.put(jar.moduleName(), specify(jar, generated));
        }
    }

    private ModuleSpec specify(ComponentJar jar, Path generated) throws DeploymentException, IOException {
        ModuleSpec.Builder module = ModuleSpec.build(jar.moduleName()).setFallbackLoader(host);

        Set<ComponentJar> referred = new LinkedHashSet<>();
        collectReferences(jar.descriptor(), referred);
        referred.remove(jar);
        for (ComponentJar other : referred) {
            module.addDependency(new ModuleDependencySpecBuilder()
                    .setName(other.moduleName())
                    .setImportFilter(PathFilters.acceptAll())
                    .setExport(true)
                    .build());
        }
        module.addDependency(DependencySpec.OWN_DEPENDENCY);

        List<ResourceLoader> roots = openFiles.computeIfAbsent(jar, first -> new ArrayList<>());
        roots.add(ResourceLoaders.createPathResourceLoader(generated));
        for (Path file : jar.files()) {
            roots.add(ResourceLoaders.createJarResourceLoader(
                    new JarFile(file.toFile(), false, JarFile.OPEN_READ, Runtime.version())));
        }
        for (ResourceLoader root : roots) {
            module.addResourceRoot(ResourceLoaderSpec.createResourceLoaderSpec(root, path -> !host.replaces(path)));
        }
        return module.create();
    }

    private void collectReferences(DescriptorElement element, Set<ComponentJar> referred) throws DeploymentException {
        for (ComponentKind kind : ComponentKind.values()) {
            for (DescriptorElement reference : element.all(kind.idPrefix + "-ref")) {
                ComponentKey key = ComponentKey.of(kind, reference);
                ComponentJar other = jarsByComponent.get(key);
                if (other != null) {
                    referred.add(other);
                } else if (!key.isStandard()) {
                    throw reference.refusal(key + " is not installed");
                }
            }
        }
        for (DescriptorElement child : element.children()) {
            collectReferences(child, referred);
        }
    }

    public ClassLoader classLoaderOf(ComponentJar jar) throws DeploymentException {
        try {
            return loadModule(jar.moduleName()).getClassLoader();
        } catch (ModuleLoadException e) {
            throw new DeploymentException("Cannot load " + jar.moduleName() + ": " + e.getMessage(), e);
        }
    }

    public void unload(DeployableUnit unit) {
        jarsByComponent.values().removeAll(unit.jars());
        for (ComponentJar jar : unit.jars()) {
            String name = jar.moduleName();
            specifications.remove(name);
            Module loaded = findLoadedModuleLocal(name);
            if (loaded != null) {
                unloadModuleLocal(name, loaded);
            }
            openFiles.getOrDefault(jar, List.of()).forEach(ResourceLoader::close);
            openFiles.remove(jar);
        }
    }

    @Override
    protected @Nullable ModuleSpec findModule(String name) {
        return specifications.get(name);
    }
}
