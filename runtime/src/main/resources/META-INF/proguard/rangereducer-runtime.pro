# Rules for R8 and ProGuard. They cover the runtime, the library and generated classes.

# Only compilers read the annotations for nullness.
-dontwarn org.jspecify.annotations.**

# Classes use the Vector API only where its module is present.
-dontwarn jdk.incubator.vector.**
-dontwarn java.lang.Module*

# Serialization finds these by reflection.
-keepclassmembers class * implements io.github.rangereducer.* {
    static final long serialVersionUID;
    java.lang.Object readResolve();
    java.lang.Object writeReplace();
}
-keepclassmembers class io.github.rangereducer.** implements java.io.Serializable {
    static final long serialVersionUID;
    java.lang.Object readResolve();
    java.lang.Object writeReplace();
    void readObject(java.io.ObjectInputStream);
    void writeObject(java.io.ObjectOutputStream);
}
