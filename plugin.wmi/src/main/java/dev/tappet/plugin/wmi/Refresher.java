package dev.tappet.plugin.wmi;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import java.util.ArrayList;
import java.util.List;

/** {@code WbemScripting.SWbemRefresher}. */
final class Refresher extends AutomationObject {
    private final List<Item> items = new ArrayList<>();

    Refresher() {
        super("ISWbemRefresher");
    }

    @Override
    protected Object read(Invocation call) {
        switch (call.name()) {
            case "addenum" -> {
                if (!(call.argument(0) instanceof Services services)) {
                    throw ObjectError.of(ObjectError.TYPE_MISMATCH, "AddEnum takes what ObjGet(\"winmgmts:\") gives");
                }
                Item item = new Item(services, call.text(1), new ArrayList<>());
                items.add(item);
                return item;
            }
            case "count" -> {
                return items.size();
            }
            case "refresh" -> items.forEach(item -> item.refresh(call));
            case "deleteall" -> items.clear();
            default -> throw call.unknown();
        }
        return NOTHING;
    }

    private static final class Item extends AutomationObject {
        private final Services services;
        private final String className;
        private final List<Instance> instances;

        Item(Services services, String className, List<Instance> instances) {
            super("ISWbemRefreshableItem");
            this.services = services;
            this.className = className;
            this.instances = instances;
        }

        void refresh(Invocation call) {
            instances.clear();
            instances.addAll(services.find(call, Query.parse(call, "SELECT * FROM " + className)));
        }

        @Override
        protected Object read(Invocation call) {
            if (!call.name().equals("objectset")) {
                throw call.unknown();
            }
            return new ObjectSet(() -> instances);
        }
    }
}
