package dev.tappet.plugin.objects;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ObjectClass;
import dev.tappet.api.object.AutomationObject;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The collections of .NET that Windows offers to scripts, and ADO's stream. */
@Component(service = FunctionLibrary.class)
public final class CollectionClasses implements FunctionLibrary {
    @ObjectClass(name = "System.Collections.ArrayList", doc = """
            A list that grows, counted from 0. Members: Add, AddRange, Insert, InsertRange, Remove, RemoveAt, \
            RemoveRange, Item(index) (the default), Count, Contains, IndexOf, LastIndexOf, BinarySearch, GetRange, Sort, \
            Reverse, ToArray, Clone and Clear. Sort takes all text or all numbers.""")
    public AutomationObject arrayList() {
        return new Sequence(Sequence.Kind.LIST, List.of());
    }

    @ObjectClass(name = "System.Collections.Queue", doc = """
            Items that come out in the order they went in. Members: Enqueue, Dequeue, Peek, Count, Contains, ToArray, \
            Clone and Clear.""")
    public AutomationObject queue() {
        return new Sequence(Sequence.Kind.QUEUE, List.of());
    }

    @ObjectClass(name = "System.Collections.Stack", doc = """
            Items of which the latest comes out first. Members: Push, Pop, Peek, Count, Contains, ToArray, Clone and \
            Clear.""")
    public AutomationObject stack() {
        return new Sequence(Sequence.Kind.STACK, List.of());
    }

    @ObjectClass(name = "System.Collections.Hashtable", doc = """
            Items by key. Members: Add(key, item), Item(key) (the default), Remove, ContainsKey, ContainsValue, Keys, \
            Values, Count, Clone and Clear. For...In visits objects with Key and Value.""")
    public AutomationObject hashtable() {
        return new KeyedItems(false);
    }

    @ObjectClass(name = "System.Collections.SortedList", doc = """
            Items in the order of their keys. It has the members of System.Collections.Hashtable, and GetKey(index), \
            GetByIndex, SetByIndex, RemoveAt, IndexOfKey, IndexOfValue, GetKeyList and GetValueList.""")
    public AutomationObject sortedList() {
        return new KeyedItems(true);
    }

    @ObjectClass(name = "ADODB.Stream", doc = """
            Bytes or text in memory. Members: Open, Close, Type (1 for bytes, 2 for text), Charset, LineSeparator, \
            Position, Size, EOS, SetEOS, Read, Write, ReadText, WriteText, SkipLine, CopyTo, LoadFromFile, and \
            SaveToFile(path, 2 to overwrite).""")
    public AutomationObject stream() {
        return new AdoStream();
    }
}
