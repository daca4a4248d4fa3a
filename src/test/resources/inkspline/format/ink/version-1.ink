{
  "format": "inkspline",
  "version": 1,
  "fit": {"method":"flegal","tolerance":0.5,"effort":"fast","maxArea":0.001,"noiseArea":0.0002,"abruptness":2},
  "solid": {"modelling":"block","beta1":1.5,"beta2":100,"thickness":0.75,"material":"jade"},
  "pages": [
    {
      "label": "永 \"<&>\"",
      "paper": "mi",
      "sheet": {"left":0,"top":0,"right":100,"bottom":90},
      "tracingText": "永",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":6,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "samples": {"x":[10,50.25,10],"y":[10,20,70],"timeMs":[0,100,600],"pressure":[0.2,0.5,0.8]}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":6,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "samples": {"x":[10,50.25,10],"y":[10,20,70],"timeMs":[0,100,600],"pressure":[0.2,0.5,0.8]},
          "skeleton": {"x":[10,50.5,40,10],"y":[10,20,60,70],"corners":[1],"grid":{"digits":5,"exponent":-1},"timeMs":{"positions":[0,1,1,3],"values":[0,100,400,600]},"pressure":{"positions":[0,2.5],"values":[0.2,0.8]},"widthFactor":{"positions":[0],"values":[1.5]}},
          "fit": {"method":"flegal","tolerance":0.5,"effort":"fast","maxArea":0.001,"noiseArea":0.0002,"abruptness":2,"error":0.25}
        },
        {
          "style": {"tip":"marker","colour":"#ff800080","width":12.5,"thinning":0.1,"pressureGamma":2,"taper":0.3,"inkLoad":0.4},
          "samples": {"x":[10,50.25,10],"y":[10,20,70],"timeMs":[0,100,600],"pressure":[0.2,0.5,0.8]},
          "skeleton": {"x":[5,30],"y":[5,9],"corners":[]}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":30,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "skeleton": {"x":[10,50.5,40,10],"y":[10,20,60,70],"corners":[1],"grid":{"digits":5,"exponent":-1},"timeMs":{"positions":[0,1,1,3],"values":[0,100,400,600]},"pressure":{"positions":[0,2.5],"values":[0.2,0.8]},"widthFactor":{"positions":[0],"values":[1.5]}}
        },
        {
          "style": {"tip":"marker","colour":"#ff800080","width":12.5,"thinning":0.1,"pressureGamma":2,"taper":0.3,"inkLoad":0.4},
          "skeleton": {"x":[10,50.5,40,10],"y":[10,20,60,70],"corners":[1],"grid":{"digits":5,"exponent":-1},"timeMs":{"positions":[0,1,1,3],"values":[0,100,400,600]},"pressure":{"positions":[0,2.5],"values":[0.2,0.8]},"widthFactor":{"positions":[0],"values":[1.5]}},
          "fit": {"method":"flegal","tolerance":0.5,"effort":"fast","maxArea":0.001,"noiseArea":0.0002,"abruptness":2,"error":0.25}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":6,"thinning":0.85,"pressureGamma":1,"taper":0.5,"inkLoad":1},
          "samples": {"x":[0.1],"y":[0.30000000000000004]}
        }
      ]
    },
    {
      "label": "",
      "paper": "nine-squares",
      "tracingPicture": "AQ==",
      "strokes": []
    }
  ]
}
