# Run this with gnuplot, in its own folder.
set encoding utf8
data = "./fig3.dat"
do for [picture = 1:1] {
if (picture == 1) { set terminal svg size 605,270 noenhanced background 'white' font 'Helvetica,11'; dot = 0.8; set output "./fig3.svg" }
reset
set multiplot
unset key
set border 3 lw 0.8
set tics out nomirror scale 0.5,0
set format '%g'
set xtics offset 0,0.2; set ytics offset 0.4,0; set cbtics 10 offset -0.6,0
set errorbars 0.6; set pointintervalbox 0.1
set grid ytics lc rgb '#E8E8E8' dt solid lt 1 lw 0.6
set palette defined (0 'white', 1 '#202020')

unset label; unset arrow
set margins at screen 0.0988, at screen 0.4719, at screen 0.1611, at screen 0.8333
set label "(a)" at screen 0.0988,0.8754 left
set label "CPU time relative to mpf" at screen 0.2853,0.0420 center
set label "√FMSE (Hz)" at screen 0.0187,0.4972 center rotate by 90
unset logscale x; set xrange [-0.106433687:3.59892814]
set xtics 1
unset logscale y; set yrange [0.0084476406:0.32908707]
set ytics 0.05
plot data index 0 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#D55E00', \
     data index 0 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#D55E00', \
     data index 0 using 1:2 with points pt 5 ps 0.8*dot lc rgb '#D55E00', \
     data index 1 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#009E73', \
     data index 1 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#009E73', \
     data index 1 using 1:2 with points pt 9 ps 0.8*dot lc rgb '#009E73', \
     data index 2 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#CC79A7', \
     data index 2 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#CC79A7', \
     data index 2 using 1:2 with points pt 13 ps 0.8*dot lc rgb '#CC79A7', \
     data index 3 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#E69F00', \
     data index 3 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#E69F00', \
     data index 3 using 1:2 with points pt 11 ps 0.8*dot lc rgb '#E69F00', \
     data index 4 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#56B4E9', \
     data index 4 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#56B4E9', \
     data index 4 using 1:2 with points pt 6 ps 0.8*dot lc rgb '#56B4E9'

unset label; unset arrow
set margins at screen 0.5988, at screen 0.9719, at screen 0.1611, at screen 0.8333
set label "(b)" at screen 0.5988,0.8754 left
set label "CPU time relative to mpf" at screen 0.7853,0.0420 center
set label "NMSE" at screen 0.5291,0.4972 center rotate by 90
unset logscale x; set xrange [-0.106433687:3.59892814]
set xtics 1
unset logscale y; set yrange [0.0828217279:1.22265928]
set ytics 0.2
plot data index 5 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#D55E00', \
     data index 5 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#D55E00', \
     data index 5 using 1:2 with points pt 5 ps 0.8*dot lc rgb '#D55E00', \
     data index 6 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#009E73', \
     data index 6 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#009E73', \
     data index 6 using 1:2 with points pt 9 ps 0.8*dot lc rgb '#009E73', \
     data index 7 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#CC79A7', \
     data index 7 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#CC79A7', \
     data index 7 using 1:2 with points pt 13 ps 0.8*dot lc rgb '#CC79A7', \
     data index 8 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#E69F00', \
     data index 8 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#E69F00', \
     data index 8 using 1:2 with points pt 11 ps 0.8*dot lc rgb '#E69F00', \
     data index 9 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#56B4E9', \
     data index 9 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#56B4E9', \
     data index 9 using 1:2 with points pt 6 ps 0.8*dot lc rgb '#56B4E9'

# The legend
unset label; unset arrow; unset tics; unset border; unset grid; unset logscale
set label at screen 0.1639,0.9580 front point pt 5 ps 0.8*dot lc rgb '#D55E00'
set label "mpf" at screen 0.1820,0.9580
set label at screen 0.2761,0.9580 front point pt 9 ps 0.8*dot lc rgb '#009E73'
set label "optimal" at screen 0.2942,0.9580
set label at screen 0.4295,0.9580 front point pt 13 ps 0.8*dot lc rgb '#CC79A7'
set label "fast" at screen 0.4477,0.9580
set label at screen 0.5520,0.9580 front point pt 11 ps 0.8*dot lc rgb '#E69F00'
set label "mpf-resampled" at screen 0.5702,0.9580
set label at screen 0.7673,0.9580 front point pt 6 ps 0.8*dot lc rgb '#56B4E9'
set label "constant" at screen 0.7855,0.9580
plot [0:1] [0:1] NaN
unset multiplot
unset output
}
