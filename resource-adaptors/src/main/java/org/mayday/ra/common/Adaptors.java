package org.mayday.ra.common;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.management.InstanceNotFoundException;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;

/** Finds the node's adaptor entities. The SLEE gives one adaptor no way to reach another, so they meet in JMX. */
public final class Adaptors {
    static final String TYPE = "org.mayday:type=Adaptor";

    private Adaptors() {}

    public static List<AdaptorStatus> all() {
        List<AdaptorStatus> found = new ArrayList<>();
        for (ObjectName name : new TreeSet<>(server().queryNames(objectName(TYPE + ",*"), null))) {
            try {
                found.add((AdaptorStatus) server().invoke(name, "local", null, null));
            } catch (InstanceNotFoundException removedMeanwhile) {
                // It is no longer one of them.
            } catch (JMException failure) {
                throw new IllegalStateException("cannot read the MBean " + name, failure);
            }
        }
        return found;
    }

    /** The alarms of all of them, the oldest first. */
    public static List<Alarm> alarms() {
        return all().stream()
                .flatMap(adaptor -> adaptor.alarms().stream())
                .sorted(Comparator.comparing(alarm -> alarm.since))
                .collect(Collectors.toList());
    }

    public static void register(Object mbean, String name) {
        try {
            server().registerMBean(mbean, objectName(name));
        } catch (JMException failure) {
            throw new IllegalStateException("cannot register the MBean " + name + ": " + failure, failure);
        }
    }

    /** Does nothing if there is no such MBean. */
    public static void unregister(String name) {
        try {
            if (server().isRegistered(objectName(name))) {
                server().unregisterMBean(objectName(name));
            }
        } catch (JMException failure) {
            throw new IllegalStateException("cannot unregister the MBean " + name, failure);
        }
    }

    private static ObjectName objectName(String name) {
        try {
            return new ObjectName(name);
        } catch (JMException malformed) {
            throw new IllegalArgumentException(name + " is no name for an MBean", malformed);
        }
    }

    private static MBeanServer server() {
        return ManagementFactory.getPlatformMBeanServer();
    }
}
