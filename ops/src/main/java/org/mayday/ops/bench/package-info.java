/** {@code mayday bench}: load from SIPp and lab handsets against a node of its own. */
package org.mayday.ops.bench;
