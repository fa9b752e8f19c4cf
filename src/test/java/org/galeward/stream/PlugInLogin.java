package org.galeward.stream;

import org.apache.kafka.common.security.plain.PlainLoginModule;

/** A SASL plug-in that is not in Galeward's jar. */
public final class PlugInLogin extends PlainLoginModule {}
