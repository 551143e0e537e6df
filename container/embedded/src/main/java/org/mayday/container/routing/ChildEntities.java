package org.mayday.container.routing;

import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.slee.ChildRelation;
import javax.slee.CreateException;
import javax.slee.SbbLocalObject;
import org.jspecify.annotations.Nullable;

/** A live view of an entity's children in one relation. */
final class ChildEntities extends AbstractCollection<Object> implements ChildRelation {
    private final SbbEntity parent;
    private final int index;
    private final SbbComponent.Relation relation;

    ChildEntities(SbbEntity parent, int index, SbbComponent.Relation relation) {
        this.parent = parent;
        this.index = index;
        this.relation = relation;
    }

    @Override
    public SbbLocalObject create() throws CreateException {
        SbbEntity child = new SbbEntity(parent, relation.child(), index, relation.priority());
        child.createIfAbsent();
        return child.localObject();
    }

    @Override
    public Iterator<Object> iterator() {
        Iterator<SbbEntity> members = members().iterator();
        return new Iterator<>() {
            private @Nullable SbbEntity last;

            @Override
            public boolean hasNext() {
                return members.hasNext();
            }

            @Override
            public Object next() {
                last = members.next();
                return last.localObject();
            }

            @Override
            public void remove() {
                if (last == null) {
                    throw new IllegalStateException("next() has not been called");
                }
                last.remove();
            }
        };
    }

    @Override
    public int size() {
        int size = 0;
        for (SbbEntity child : parent.children) {
            size += child.relation == index ? 1 : 0;
        }
        return size;
    }

    private List<SbbEntity> members() {
        List<SbbEntity> members = new ArrayList<>(parent.children.size());
        for (SbbEntity child : parent.children) {
            if (child.relation == index) {
                members.add(child);
            }
        }
        return members;
    }
}
