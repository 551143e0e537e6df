/** The handset of {@code mayday call}, which registers with and calls through any P-CSCF. */
package org.mayday.ops.lab.handset;
