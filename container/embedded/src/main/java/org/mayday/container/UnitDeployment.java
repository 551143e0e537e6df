package org.mayday.container;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.slee.EventTypeID;
import javax.slee.SbbID;
import javax.slee.management.DeploymentException;
import javax.slee.resource.ReceivableService;
import javax.slee.resource.ResourceAdaptor;
import org.mayday.container.descriptor.ComponentJar;
import org.mayday.container.descriptor.ComponentKind;
import org.mayday.container.descriptor.DeployableUnit;
import org.mayday.container.descriptor.DescriptorElement;
import org.mayday.container.profile.ProfileSpec;
import org.mayday.container.resource.Adaptor;
import org.mayday.container.resource.AdaptorEntity;
import org.mayday.container.resource.AdaptorType;
import org.mayday.container.resource.Facilities;
import org.mayday.container.routing.EventType;
import org.mayday.container.routing.SbbComponent;
import org.mayday.container.routing.SleeService;

/** One deployed unit. Each step of its installation leaves the step that undoes it. */
final class UnitDeployment {
    private interface Installer {
        void install(DescriptorElement component, ClassLoader loader) throws DeploymentException, SQLException;
    }

    private final Deque<AutoCloseable> undo = new ArrayDeque<>();
    private final DeployableUnit unit;
    private final InstalledComponents installed;
    private final Facilities facilities;

    UnitDeployment(DeployableUnit unit, InstalledComponents installed, Facilities facilities) {
        this.unit = unit;
        this.installed = installed;
        this.facilities = facilities;
        undo.push(unit);
    }

    /** SBBs come before entities: as on Restcomm, an SBB cannot use a link that its own unit binds. */
    void install() throws DeploymentException, IOException, SQLException {
        undo.push(() -> installed.modules.unload(unit));
        installed.modules.load(unit);
        each(ComponentKind.EVENT, this::installEvent);
        each(ComponentKind.PROFILE_SPEC, this::installProfileSpec);
        each(ComponentKind.RESOURCE_ADAPTOR_TYPE, this::installAdaptorType);
        each(ComponentKind.RESOURCE_ADAPTOR, this::installAdaptor);
        each(ComponentKind.SBB, this::installSbb);
        each(
                ComponentKind.SBB,
                (sbb, loader) -> sbb.resolve("sbb", SbbID::new, installed.sbbs).link(installed.sbbs));
        for (DescriptorElement entity : unit.entities()) {
            activateEntity(entity);
        }
        for (DescriptorElement service : unit.services()) {
            activateService(service);
        }
    }

    void uninstall() {
        while (!undo.isEmpty()) {
            try {
                undo.pop().close();
            } catch (Exception e) {
                facilities.log().tracer("slee", "").warning("A step of the undeployment failed", e);
            }
        }
    }

    private void each(ComponentKind kind, Installer installer) throws DeploymentException, SQLException {
        for (ComponentJar jar : unit.jars(kind)) {
            for (DescriptorElement component : jar.components()) {
                installer.install(component, installed.modules.classLoaderOf(jar));
            }
        }
    }

    private <K, V> void register(Map<K, V> registry, K key, V value) throws DeploymentException {
        if (registry.putIfAbsent(key, value) != null) {
            throw new DeploymentException(key + " exists already");
        }
        undo.push(() -> registry.remove(key));
    }

    private void installEvent(DescriptorElement definition, ClassLoader loader) throws DeploymentException {
        EventTypeID id = definition.id("event-type", EventTypeID::new);
        register(installed.eventTypes, id, new EventType(id, definition.load("event-class-name", loader)));
    }

    private void installProfileSpec(DescriptorElement descriptor, ClassLoader loader)
            throws DeploymentException, SQLException {
        ProfileSpec spec = new ProfileSpec(descriptor, loader);
        undo.push(() -> facilities.profiles().uninstall(spec));
        facilities.profiles().install(spec);
    }

    private void installAdaptorType(DescriptorElement descriptor, ClassLoader loader) throws DeploymentException {
        AdaptorType type = new AdaptorType(descriptor, loader, installed.eventTypes);
        register(installed.adaptorTypes, type.id(), type);
    }

    private void installAdaptor(DescriptorElement descriptor, ClassLoader loader) throws DeploymentException {
        Adaptor adaptor = Adaptor.read(descriptor, loader, installed.adaptorTypes);
        register(installed.adaptors, adaptor.id().toString(), adaptor);
    }

    private void installSbb(DescriptorElement descriptor, ClassLoader loader) throws DeploymentException {
        SbbComponent sbb = new SbbComponent(
                descriptor, loader, installed.eventTypes, SbbEnvironment.of(descriptor, installed, facilities));
        register(installed.sbbs, sbb.id(), sbb);
    }

    private void activateEntity(DescriptorElement descriptor) throws DeploymentException {
        String adaptorId = descriptor.attribute("resource-adaptor-id", "");
        Adaptor adaptor = installed.adaptors.get(adaptorId);
        if (adaptor == null) {
            throw descriptor.refusal(adaptorId + " is not installed");
        }
        AdaptorEntity entity = new AdaptorEntity(descriptor, adaptor, facilities);
        register(installed.entities, descriptor.attribute("entity-name", ""), entity);
        entity.activate();
        undo.push(entity::deactivate);
        installed.services.values().forEach(service -> entity.tell(service, ResourceAdaptor::serviceActive));
        for (DescriptorElement link : descriptor.all("ra-link")) {
            register(installed.links, link.attribute("name", ""), entity);
        }
    }

    private void activateService(DescriptorElement descriptor) throws DeploymentException {
        SleeService service = new SleeService(descriptor, installed.sbbs, facilities.router(), facilities.log());
        register(installed.services, service.id(), service);
        tellEntities(service, ResourceAdaptor::serviceActive);
        service.activate();
        undo.push(() -> {
            tellEntities(service, ResourceAdaptor::serviceStopping);
            service.deactivate();
            tellEntities(service, ResourceAdaptor::serviceInactive);
        });
    }

    private void tellEntities(SleeService service, BiConsumer<ResourceAdaptor, ReceivableService> change) {
        installed.entities.values().forEach(entity -> entity.tell(service, change));
    }
}
