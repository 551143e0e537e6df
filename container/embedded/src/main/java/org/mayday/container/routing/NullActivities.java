package org.mayday.container.routing;

import javax.slee.ActivityContextInterface;
import javax.slee.UnrecognizedActivityException;
import javax.slee.nullactivity.NullActivity;
import javax.slee.nullactivity.NullActivityContextInterfaceFactory;
import javax.slee.nullactivity.NullActivityFactory;

/** Null activities end when an SBB says so, or when nothing refers to them. */
final class NullActivities implements NullActivityFactory, NullActivityContextInterfaceFactory {
    private final EventRouter router;

    NullActivities(EventRouter router) {
        this.router = router;
    }

    @Override
    public NullActivity createNullActivity() {
        router.transaction();
        Instance activity = new Instance();
        router.checkReferences(activity.context);
        return activity;
    }

    @Override
    public ActivityContextInterface getActivityContextInterface(NullActivity activity) {
        router.transaction();
        if (activity instanceof Instance known && !known.context.hasEnded()) {
            return known.context;
        }
        throw new UnrecognizedActivityException(activity);
    }

    private final class Instance implements NullActivity, ActivityOwner {
        private final ActivityContext context = new ActivityContext(router, this);

        @Override
        public void endActivity() {
            router.transaction().afterCommit(context::end);
        }

        @Override
        public Object activity() {
            return this;
        }

        @Override
        public void unreferenced() {
            context.end();
        }
    }
}
