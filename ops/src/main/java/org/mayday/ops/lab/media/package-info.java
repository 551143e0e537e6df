/** The voice of the lab's handset and PSAP: G.711 over RTP. */
package org.mayday.ops.lab.media;
