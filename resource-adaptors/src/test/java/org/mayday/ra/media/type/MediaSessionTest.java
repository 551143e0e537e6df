package org.mayday.ra.media.type;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ra.media.type.MediaSession.Family.IP4;
import static org.mayday.ra.media.type.MediaSession.Family.IP6;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MediaSessionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "110 96 8 ~a=rtpmap:110 EVS/16000~a=rtpmap:96 AMR-WB/16000/1~a=fmtp:96 mode-set=0,2; max-red=0 | AMR-WB/16000/1///mode-set=0,2;max-red=0",
                "97~a=rtpmap:97 AMR/8000 | AMR/8000/1///octet-align=0",
                "101 0~a=rtpmap:101 telephone-event/8000 | PCMU/8000",
                "110~a=rtpmap:110 EVS/16000 | AMR-WB/16000/1///octet-align=0 AMR-WB/16000/1///octet-align=1"
            })
    void itsTextKeepsTheHandsetsFirstCodecThatCanBeTranscoded(String formats, String codec) {
        String sdp = "v=0\r\nm=audio 4000 RTP/AVP " + formats.replace("~", "\r\n");
        MediaSession written = MediaSession.between(IP6, IP4)
                .transcoding(List.of("PCMA", "G722"), sdp)
                .at("r1");
        MediaSession read = MediaSession.parse(written.toString()).orElseThrow();
        assertThat(read).usingRecursiveComparison().isEqualTo(written);
        assertThat(read.codecsFor(MediaParty.HANDSET)).containsExactly(codec.split(" "));
        assertThat(read.codecsFor(MediaParty.PSAP)).containsExactly("PCMA", "G722");
        assertThat(read.familyOf(MediaParty.HANDSET)).isEqualTo(IP6);
    }

    @Property(seed = "14")
    void noOfferMakesATextThatCannotBeRead(@ForAll String encoding, @ForAll String parameters) {
        String sdp = "m=audio 4000 RTP/AVP 96\na=rtpmap:96 AMR/" + encoding + "\na=fmtp:96 " + parameters;
        String text =
                MediaSession.between(IP4, IP4).transcoding(List.of("PCMA"), sdp).toString();
        assertThat(MediaSession.parse(text).orElseThrow()).hasToString(text);
        assertThat(text).hasSizeLessThan(160);
    }
}
