/** The HTTP functions of a lab core: a PCF with its BSF, and Open5GS's info API. */
package org.mayday.ops.lab.core;
