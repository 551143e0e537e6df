package org.mayday.container.routing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import javax.slee.Sbb;
import javax.slee.facilities.AlarmFacility;
import javax.slee.serviceactivity.ServiceActivityContextInterfaceFactory;
import javax.slee.serviceactivity.ServiceActivityFactory;
import org.mayday.container.facilities.TracingAlarmFacility;

/** The idle objects of one SBB in one service, and the JNDI environment that they see. */
final class SbbPool {
    final SleeService service;
    final SbbComponent component;
    final Map<String, Object> environment;
    private final Deque<SbbObject> idle = new ArrayDeque<>();

    SbbPool(SleeService service, SbbComponent component) {
        this.service = service;
        this.component = component;
        environment = new HashMap<>(component.environment);
        environment.put(
                AlarmFacility.JNDI_NAME, new TracingAlarmFacility(service.log.tracer(component.id.getName(), "")));
        environment.put(ServiceActivityFactory.JNDI_NAME, (ServiceActivityFactory) () -> service);
        environment.put(ServiceActivityContextInterfaceFactory.JNDI_NAME, (ServiceActivityContextInterfaceFactory)
                activity -> ((SleeService) activity).context());
    }

    SbbObject take() {
        SbbObject pooled = idle.poll();
        if (pooled != null) {
            return pooled;
        }
        SbbObject fresh = new SbbObject(this);
        fresh.run(sbb -> sbb.setSbbContext(fresh));
        return fresh;
    }

    void give(SbbObject object) {
        idle.push(object);
    }

    void drain() {
        idle.forEach(object -> object.run(Sbb::unsetSbbContext));
        idle.clear();
    }
}
