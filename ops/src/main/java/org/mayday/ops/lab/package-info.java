/** Scripted peers for the demo and the tests: handset, PSAP, PCRF and HSS. */
package org.mayday.ops.lab;
