/** The steps that choose a call's answering points and try them: EATF, LRF, LoST and the node's own routes. */
package org.mayday.sbb.ecscf.psap;
