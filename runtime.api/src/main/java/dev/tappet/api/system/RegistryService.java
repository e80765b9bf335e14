package dev.tappet.api.system;

import dev.tappet.api.value.Binary;
import org.osgi.annotation.versioning.ConsumerType;

/** The service behind the {@code Reg} functions. */
@ConsumerType
public interface RegistryService {
    /** A key that is always there. */
    enum Root {
        CLASSES_ROOT,
        CURRENT_USER,
        LOCAL_MACHINE,
        USERS,
        CURRENT_CONFIG
    }

    /** What a key is opened for. Only {@code CREATE} makes one that is missing. */
    enum Use {
        READ,
        CHANGE,
        CREATE
    }

    /** A value as it is stored, with its {@code REG_} type. */
    record Value(int type, Binary data) {}

    /** An open key. What is absent throws with {@link SystemException#NOT_FOUND}. */
    @ConsumerType
    interface OpenKey extends AutoCloseable {
        OpenKey open(String path, Use use) throws SystemException;

        Value value(String name) throws SystemException;

        void setValue(String name, Value value) throws SystemException;

        void deleteValue(String name) throws SystemException;

        /** Deletes the key at a path within this one, with all that it holds. */
        void deleteTree(String path) throws SystemException;

        /** By its place, from 0. */
        String keyName(int index) throws SystemException;

        /** By its place, from 0. */
        String valueName(int index) throws SystemException;

        @Override
        void close();
    }

    /** A root on another computer, or on this one if {@code computer} is empty. */
    OpenKey connect(String computer, Root root) throws SystemException;
}
